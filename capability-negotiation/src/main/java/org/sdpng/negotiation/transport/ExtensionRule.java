package org.sdpng.negotiation.transport;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;

/** The header extensions that both sides know, under the offer's ids (RFC 8285 section 7). */
public final class ExtensionRule implements TransportRule {
  /** An offer uses ids from here up for extensions that the answerer is to number. */
  private static final int FIRST_NEGOTIATION_ID = 4096;

  private static final int LAST_ONE_BYTE_ID = 14;
  private static final String ENCRYPTED = "urn:ietf:params:rtp-hdrext:encrypt";

  ExtensionRule() {}

  /**
   * Returns what tells one extension from another: its URI, and for an encrypted one what it wraps
   * (RFC 6904).
   */
  public static String identity(Feature extension) {
    String uri = extension.value().text();
    return uri.equals(ENCRYPTED) ? uri + " " + extension.attribute("parameters") : uri;
  }

  /** Returns an extension's id, or -1. */
  public static int id(Feature extension) {
    return Words.number(
        Objects.requireNonNullElse(extension.attribute("id"), ""), Integer.MAX_VALUE);
  }

  @Override
  public List<QName> governs() {
    return List.of(Elements.EXTMAP, Elements.EXTMAP_MIXED);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    if (exchange.both(Elements.EXTMAP_MIXED)) {
      answer.add(exchange.local().all(Elements.EXTMAP_MIXED).get(0));
    }
    List<Feature> offered = exchange.offered().all(Elements.EXTMAP);
    if (offered.isEmpty()) {
      return;
    }
    Map<String, Feature> ours = new HashMap<>();
    for (Feature extension : exchange.local().all(Elements.EXTMAP)) {
      ours.putIfAbsent(identity(extension), extension);
    }
    Set<Integer> answered = new HashSet<>();
    BitSet taken = null;
    for (Feature extension : offered) {
      Feature own = ours.get(identity(extension));
      int id = id(extension);
      if (own == null || !answered.add(id)) {
        continue;
      }
      if (id >= FIRST_NEGOTIATION_ID) {
        taken = taken == null ? shortIds(offered) : taken;
        id = taken.nextClearBit(1);
        taken.set(id);
        if (id > LAST_ONE_BYTE_ID) {
          continue;
        }
      }
      MediaDirection direction = direction(extension).reversed().and(direction(own));
      if (id == id(own) && direction == direction(own)) {
        answer.add(own);
      } else if (id > 0) {
        answer.add(
            own.withAttribute("id", Integer.toString(id))
                .withAttribute(
                    "direction",
                    direction == MediaDirection.SENDRECV ? null : direction.attribute()));
      }
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    Map<String, Map<Integer, Feature>> known = new HashMap<>();
    for (Feature extension : offered.all(Elements.EXTMAP)) {
      known
          .computeIfAbsent(identity(extension), unused -> new HashMap<>())
          .putIfAbsent(Math.min(id(extension), FIRST_NEGOTIATION_ID), extension);
    }
    for (Feature extension : answered.all(Elements.EXTMAP)) {
      Map<Integer, Feature> byId = known.getOrDefault(identity(extension), Map.of());
      Feature offer = byId.getOrDefault(id(extension), byId.get(FIRST_NEGOTIATION_ID));
      String name = "the extension " + Printable.quote(extension.value().text());
      if (byId.isEmpty()) {
        violations.add("not-offered", "the answer has " + name + ", which the offer does not");
      } else if (offer == null) {
        violations.add("extmap-changed", name + " must keep the offer's id (RFC 8285 section 7)");
      } else if (extension.attribute("direction") != null
          && direction(offer).reversed().and(direction(extension)) != direction(extension)) {
        violations.add(
            "extmap-changed",
            name + " has a direction that the offer does not allow (RFC 8285 section 7)");
      }
    }
  }

  private static MediaDirection direction(Feature extension) {
    return MediaDirection.of(extension.attribute("direction"));
  }

  private static BitSet shortIds(List<Feature> extensions) {
    BitSet ids = new BitSet();
    for (Feature extension : extensions) {
      int id = id(extension);
      if (id > 0 && id <= LAST_ONE_BYTE_ID) {
        ids.set(id);
      }
    }
    return ids;
  }
}
