package org.sdpng.negotiation.format;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** Lists of numbers and spans below 256, such as {@code 0-15,66}. */
final class NumberSets {
  private static final int HIGHEST = 255;

  private NumberSets() {}

  /** Returns the numbers that are in both lists; none if either cannot be read. */
  static BitSet common(String first, String second) {
    BitSet common = parse(first);
    common.and(parse(second));
    return common;
  }

  /** Returns the numbers in a list; none if it cannot be read. */
  static BitSet parse(String list) {
    BitSet numbers = new BitSet();
    for (String item : list.split(",")) {
      int dash = item.indexOf('-');
      int low = Words.number(Words.trim(dash < 0 ? item : item.substring(0, dash)), HIGHEST);
      int high = dash < 0 ? low : Words.number(Words.trim(item.substring(dash + 1)), HIGHEST);
      if (low < 0 || high < low) {
        return new BitSet();
      }
      numbers.set(low, high + 1);
    }
    return numbers;
  }

  /** Writes numbers in rising order, with or without spans, or returns null when there are none. */
  static @Nullable String write(BitSet numbers, boolean spans) {
    StringBuilder text = new StringBuilder();
    int low = numbers.nextSetBit(0);
    while (low >= 0) {
      int high = spans ? numbers.nextClearBit(low) - 1 : low;
      text.append(text.isEmpty() ? "" : ",").append(low);
      if (high > low) {
        text.append('-').append(high);
      }
      low = numbers.nextSetBit(high + 1);
    }
    return text.isEmpty() ? null : text.toString();
  }
}
