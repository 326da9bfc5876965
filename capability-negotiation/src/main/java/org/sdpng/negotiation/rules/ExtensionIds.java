package org.sdpng.negotiation.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.view.Transport;

/**
 * The ids of header extensions in one RTP session, so that none changes its meaning (RFC 8285
 * section 7, RFC 9143 section 12). Not thread-safe.
 */
public final class ExtensionIds {
  /** An offer uses ids from here up for extensions that the answerer is to number. */
  static final int FIRST_NEGOTIATION_ID = 4096;

  static final int LAST_ONE_BYTE_ID = 14;
  private static final int LAST_ID = 255;

  private final Map<String, Integer> agreed = new HashMap<>(0);
  private final Map<String, Integer> given = new HashMap<>(0);
  private final Map<Integer, String> answered = new HashMap<>(0);
  private final BitSet bound = new BitSet(0);
  private final BitSet taken = new BitSet(0);
  private final List<Transport> neighbours = new ArrayList<>(0);

  /** Returns the extensions of an end that have a usable id, each by what tells it from others. */
  public static Map<String, Integer> of(@Nullable Transport end) {
    Map<String, Integer> ids = new HashMap<>();
    for (Feature extension : end == null ? List.<Feature>of() : end.all(ExtensionRule.EXTMAP)) {
      if (isUsable(id(extension))) {
        ids.putIfAbsent(identity(extension), id(extension));
      }
    }
    return ids;
  }

  /** Returns the URIs of an end's extensions. */
  public static Set<String> uris(@Nullable Transport end) {
    return end == null
        ? Set.of()
        : end.all(ExtensionRule.EXTMAP).stream()
            .map(extension -> extension.value().text())
            .collect(Collectors.toSet());
  }

  /** One URI may stand several times with other attributes (section 5). */
  static String identity(Feature extension) {
    String parameters = extension.attribute("parameters");
    return parameters == null
        ? extension.value().text()
        : extension.value().text() + " " + parameters;
  }

  static int id(Feature extension) {
    return Words.number(extension.attributes().getOrDefault("id", ""), Integer.MAX_VALUE);
  }

  static boolean isUsable(int id) {
    return id >= 1 && id <= LAST_ID;
  }

  /** Notes ids that both sides have used. */
  public void bind(Map<String, Integer> ids) {
    ids.forEach(
        (identity, id) -> {
          if (!bound.get(id) && agreed.putIfAbsent(identity, id) == null) {
            bound.set(id);
          }
        });
    prefer(ids);
  }

  /** Notes ids that one side has used, which are kept for their extensions as far as can be. */
  public void prefer(Map<String, Integer> ids) {
    ids.forEach(
        (identity, id) -> {
          if (!taken.get(id)) {
            given.putIfAbsent(identity, id);
          }
        });
    ids.values().forEach(taken::set);
  }

  /** Notes an offered end whose ids are not free for others. */
  public void avoid(Transport offered) {
    neighbours.add(offered);
  }

  /** Returns whether an extension or an id was agreed with another partner. */
  boolean isRebound(Feature extension) {
    Integer known = agreed.isEmpty() ? null : agreed.get(identity(extension));
    return known != null
        ? known != id(extension)
        : bound.get(id(extension))
            && agreed.entrySet().stream()
                .noneMatch(
                    entry ->
                        entry.getValue() == id(extension)
                            && Words.first(entry.getKey()).equals(extension.value().text()));
  }

  /** Takes an offered id for the answer, unless another extension of the session has it there. */
  boolean claim(Feature extension) {
    String uri = extension.value().text();
    String holder = answered.putIfAbsent(id(extension), uri);
    return holder == null || holder.equals(uri);
  }

  /**
   * Returns an extension's id: the one that it has, else its own if that is free, else another; or
   * -1 if none is left.
   */
  int number(Feature extension, int highest) {
    neighbours.forEach(end -> prefer(of(end)));
    neighbours.clear();
    Integer known = given.get(identity(extension));
    if (known != null) {
      return known;
    }
    int id = id(extension);
    if (!isUsable(id) || taken.get(id)) {
      id = taken.nextClearBit(1);
      // The one-byte form keeps the id after its last for itself.
      id = id == LAST_ONE_BYTE_ID + 1 ? taken.nextClearBit(id + 1) : id;
    }
    if (id > Math.min(highest, LAST_ID)) {
      return -1;
    }
    taken.set(id);
    given.put(identity(extension), id);
    return id;
  }
}
