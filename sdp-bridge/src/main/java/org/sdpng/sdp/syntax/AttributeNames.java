package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The vocabulary's names, found from bytes. A shared name is not allocated, and has its hash
 * already. One of up to sixteen bytes fits two {@code long}s, so a look-up compares no strings.
 */
public final class AttributeNames {
  private static final int LONGEST = 2 * Long.BYTES;
  private static final int BITS = 9;
  private static final int SIZE = 1 << BITS;
  private static final long[] KEYS = new long[2 * SIZE];
  private static final @Nullable String[] NAMES = new String[SIZE];

  static {
    for (KnownAttribute row : Vocabulary.all()) {
      add(row.name());
    }
    for (MediaDirection direction : MediaDirection.values()) {
      add(direction.attribute());
    }
  }

  private AttributeNames() {}

  /** Returns the name in a stretch of a plain line. */
  public static String read(SdpText text, int start, int end) {
    byte[] bytes = text.bytes();
    int length = end - start;
    if (length <= LONGEST && start <= bytes.length - LONGEST) {
      long head = word(bytes, start, length);
      long tail = word(bytes, start + Long.BYTES, length - Long.BYTES);
      for (int slot = slot(head, tail); ; slot = (slot + 1) % SIZE) {
        String name = NAMES[slot];
        if (name == null) {
          break;
        }
        if (KEYS[2 * slot] == head && KEYS[2 * slot + 1] == tail) {
          return name;
        }
      }
    }
    return text.ascii(start, end);
  }

  private static void add(String name) {
    if (name.length() <= LONGEST) {
      byte[] bytes = Arrays.copyOf(name.getBytes(US_ASCII), LONGEST);
      long head = word(bytes, 0, Long.BYTES);
      long tail = word(bytes, Long.BYTES, Long.BYTES);
      int slot = slot(head, tail);
      while (NAMES[slot] != null) {
        slot = (slot + 1) % SIZE;
      }
      KEYS[2 * slot] = head;
      KEYS[2 * slot + 1] = tail;
      NAMES[slot] = name;
    }
  }

  private static long word(byte[] bytes, int start, int length) {
    if (length <= 0) {
      return 0;
    }
    long word = (long) SdpText.EIGHT_BYTES.get(bytes, start);
    return length >= Long.BYTES ? word : word & ((1L << (Byte.SIZE * length)) - 1);
  }

  private static int slot(long head, long tail) {
    return (int) (((head + tail) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
  }
}
