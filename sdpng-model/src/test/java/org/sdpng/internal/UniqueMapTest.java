package org.sdpng.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniqueMapTest {
  private static final class Key extends Unique {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 100})
  void holdsWhatAHashMapDoesWhateverRoomItStartedWith(int room) {
    List<Key> keys = Stream.generate(Key::new).limit(300).toList();
    UniqueMap<Key, Integer> map = new UniqueMap<>(room);
    Map<Key, Integer> expected = new HashMap<>();
    Random random = new Random(room);
    for (int value = 0; value < 600; value++) {
      Key key = keys.get(random.nextInt(keys.size()));
      assertEquals(expected.get(key), map.get(key));
      map.put(key, value);
      expected.put(key, value);
      assertEquals(expected.size(), map.size());
    }
    keys.forEach(key -> assertEquals(expected.get(key), map.get(key)));
  }
}
