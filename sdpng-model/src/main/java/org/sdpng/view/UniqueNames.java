package org.sdpng.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;

/** Gives out names that are unique in one description, and safe as words of a layout. */
public final class UniqueNames {
  private static final int LONGEST = 24;

  /** For each name that is taken, the last number that was tried after it. */
  private final Map<String, Integer> taken = new HashMap<>(64);

  private final Map<String, Integer> counts = new HashMap<>(4);

  /** Returns the text in lower case, with a hyphen for whatever is no letter or digit. */
  public static String slug(String text, String otherwise) {
    byte[] slug = new byte[Math.min(text.length(), LONGEST)];
    for (int i = 0; i < slug.length; i++) {
      char c = text.charAt(i);
      char lower = (char) (c | 0x20);
      slug[i] = (byte) (lower >= 'a' && lower <= 'z' ? lower : c >= '0' && c <= '9' ? c : '-');
    }
    return slug.length == 0 ? otherwise : new String(slug, ISO_8859_1);
  }

  /** Returns the name, or if that is taken the name with a number. */
  public String claim(String name) {
    Integer last = taken.putIfAbsent(name, 1);
    return last == null ? name : numbered(taken, name, last);
  }

  /** Returns the name with the next free number, from 1. */
  public String counted(String name) {
    return numbered(counts, name, counts.getOrDefault(name, 0));
  }

  private String numbered(Map<String, Integer> counters, String name, int last) {
    int number = last;
    String candidate;
    do {
      candidate = name + "-" + ++number;
    } while (taken.putIfAbsent(candidate, 1) != null);
    counters.put(name, number);
    return candidate;
  }
}
