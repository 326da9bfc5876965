package org.sdpng.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;

/**
 * A {@code pcfg} or {@code acfg} line, with its choices still open (RFC 5939 sections 3.5.1 and
 * 3.5.2).
 *
 * @param number the configuration's number
 * @param transports the transport capabilities, of which one is taken; just 0 if it names none
 * @param deletion {@code -m}, {@code -s}, {@code -ms} or ""
 * @param lists the lists of attribute capabilities, of which one is taken; just an empty one if it
 *     names none
 * @param extensions the names of its extension lists, with a plus sign on the mandatory ones
 */
public record ConfigurationLine(
    int number,
    List<Integer> transports,
    String deletion,
    List<AttributeList> lists,
    List<String> extensions) {
  private static final List<String> DELETIONS = List.of("-m", "-s", "-ms");

  /**
   * The attribute capabilities of one alternative.
   *
   * @param mandatory those that must be supported
   * @param optional those in brackets
   */
  public record AttributeList(List<Integer> mandatory, List<Integer> optional) {}

  /** Reads a feature, or returns null if it is malformed. */
  public static @Nullable ConfigurationLine of(Feature feature) {
    int number = number(feature.attributes().getOrDefault("number", ""));
    List<Integer> transports = null;
    List<AttributeList> lists = null;
    String deletion = "";
    List<String> extensions = new ArrayList<>(0);
    for (String word : Words.split(feature.attributes().getOrDefault("lists", ""))) {
      int equals = word.indexOf('=');
      String name = word.substring(0, Math.max(equals, 0)).toLowerCase(Locale.ROOT);
      String value = word.substring(equals + 1);
      if (name.isEmpty()
          || value.isEmpty()
          || (name.equals("t") && transports != null)
          || (name.equals("a") && lists != null)) {
        return null;
      } else if (name.equals("t")) {
        transports = numbers(value, "\\|");
        number = transports.contains(-1) ? -1 : number;
      } else if (name.equals("a")) {
        deletion = value.startsWith("-") ? value.split(":", 2)[0].toLowerCase(Locale.ROOT) : "";
        lists =
            deletion.length() == value.length()
                ? List.of()
                : lists(value.substring(deletion.isEmpty() ? 0 : deletion.length() + 1));
        number =
            lists == null || !(deletion.isEmpty() || DELETIONS.contains(deletion)) ? -1 : number;
      } else {
        extensions.add(name);
      }
    }
    return number < 0
        ? null
        : new ConfigurationLine(
            number,
            transports == null ? List.of(0) : transports,
            deletion,
            lists == null || lists.isEmpty()
                ? List.of(new AttributeList(List.of(), List.of()))
                : lists,
            extensions);
  }

  /** Returns the number from 1 to 2^31-1 that a text spells, or -1. */
  static int number(String text) {
    long number = text.length() <= 10 && Words.isDigits(text) ? Long.parseLong(text) : 0;
    return number < 1 || number > Integer.MAX_VALUE ? -1 : (int) number;
  }

  /** Returns how many configurations it stands for. */
  public long size() {
    return (long) transports.size() * lists.size();
  }

  /** Returns whether this line, as an {@code acfg}, names a configuration. */
  public boolean names(Configuration configuration) {
    if (configuration.number() != number
        || !transports.contains(configuration.transport())
        || !deletion.equals(configuration.deletion())) {
      return false;
    }
    Set<Integer> mandatory = new HashSet<>();
    Set<Integer> all = new HashSet<>();
    for (Configuration.Added added : configuration.attributes()) {
      all.add(added.number());
      if (!added.optional()) {
        mandatory.add(added.number());
      }
    }
    for (AttributeList list : lists) {
      Set<Integer> named = new HashSet<>(list.mandatory());
      named.addAll(list.optional());
      if (named.containsAll(mandatory) && all.containsAll(named)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable List<AttributeList> lists(String text) {
    List<AttributeList> lists = new ArrayList<>();
    for (String list : text.split("\\|", -1)) {
      int open = list.endsWith("]") ? list.indexOf('[') : -1;
      if (open > 0 && list.charAt(open - 1) != ',') {
        return null;
      }
      List<Integer> mandatory =
          open == 0 ? List.of() : numbers(open < 0 ? list : list.substring(0, open - 1), ",");
      List<Integer> optional =
          open < 0 ? List.of() : numbers(list.substring(open + 1, list.length() - 1), ",");
      if (mandatory.contains(-1) || optional.contains(-1)) {
        return null;
      }
      lists.add(new AttributeList(mandatory, optional));
    }
    return lists;
  }

  private static List<Integer> numbers(String text, String separator) {
    return Stream.of(text.split(separator, -1)).map(ConfigurationLine::number).toList();
  }
}
