package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Short words that most descriptions have. Sharing them saves most of a parse's allocation, and
 * each fits one {@code long}, so a look-up is one probe.
 */
final class CommonWords {
  private static final int BITS = 9;
  private static final long[] KEYS = new long[1 << BITS];
  private static final @Nullable String[] WORDS = new String[1 << BITS];

  static {
    for (int number = 0; number < 128; number++) {
      add(Integer.toString(number));
    }
    for (String word : List.of("-", "IN", "IP4", "IP6", "audio", "video", "RTP/AVP", "0.0.0.0")) {
      add(word);
    }
  }

  private CommonWords() {}

  /** Returns the shared string for some printable bytes, or null. */
  static @Nullable String find(byte[] bytes, int start, int length) {
    if (length >= Long.BYTES || start > bytes.length - Long.BYTES) {
      return null;
    }
    long key = (long) SdpText.EIGHT_BYTES.get(bytes, start) & ((1L << (Byte.SIZE * length)) - 1);
    int slot = slot(key);
    return KEYS[slot] == key ? WORDS[slot] : null;
  }

  /** Of two words with one slot the later stays, and the other is just not shared. */
  private static void add(String word) {
    long key =
        (long) SdpText.EIGHT_BYTES.get(Arrays.copyOf(word.getBytes(US_ASCII), Long.BYTES), 0);
    KEYS[slot(key)] = key;
    WORDS[slot(key)] = word;
  }

  private static int slot(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
  }
}
