package org.sdpng.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeferredNamesTest {
  private final DeferredNames names = new DeferredNames();

  @Test
  void theOrderOfReadingChangesNoName() {
    Name stream = names.next(taken -> taken.counted("audio"));
    Name first = names.after(stream, "opus");
    Name second = names.after(stream, "opus");

    assertEquals("audio-1-opus-2", second.text());
    assertEquals("audio-1-opus", first.text());
  }

  @Test
  void aNameGivenAfterOthersWereReadAvoidsThem() {
    Name first = names.next(taken -> taken.claim("pcmu"));
    assertEquals("pcmu", first.text());

    assertEquals("pcmu-2", names.next(taken -> taken.claim("pcmu")).text());
  }

  @Test
  void threadsThatReadAtOnceGetTheNamesOfOne() {
    List<Name> given =
        IntStream.range(0, 5000).mapToObj(i -> names.next(taken -> taken.counted("n"))).toList();

    assertEquals(
        IntStream.rangeClosed(1, 5000).mapToObj(number -> "n-" + number).toList(),
        given.parallelStream().map(Name::text).toList());
  }
}
