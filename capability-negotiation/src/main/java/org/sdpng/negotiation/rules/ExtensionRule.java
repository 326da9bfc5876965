package org.sdpng.negotiation.rules;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The header extensions that both sides know, under ids that keep their meaning (RFC 8285 sections
 * 6 and 7).
 */
public final class ExtensionRule implements Rule {
  /** That one-byte and two-byte extensions may be mixed. */
  public static final KnownAttribute MIXED = Vocabulary.row("extmap-allow-mixed");

  static final KnownAttribute EXTMAP = Vocabulary.row("extmap");

  private static final String ENCRYPTED = "urn:ietf:params:rtp-hdrext:encrypt";

  ExtensionRule() {}

  @Override
  public List<KnownAttribute> governs() {
    return List.of(EXTMAP, MIXED);
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Set<String> listed = new HashSet<>();
    LineEdits.change(
        lines,
        EXTMAP,
        extension -> {
          if (!listed.add(ExtensionIds.identity(extension))
              || !fits(direction(extension), own.direction())) {
            return null;
          }
          int id = ExtensionIds.id(extension);
          id =
              id >= ExtensionIds.FIRST_NEGOTIATION_ID
                  ? id
                  : own.extensions().number(extension, Integer.MAX_VALUE);
          return id < 0 ? null : extension.withAttribute("id", Integer.toString(id));
        });
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    if (exchange.offered().own().has(MIXED) && exchange.both(MIXED)) {
      lines.add(LineEdits.flag(MIXED));
    }
    if (!exchange.offered().has(EXTMAP) || !exchange.local().has(EXTMAP)) {
      return;
    }
    Map<String, Feature> ours = index(exchange.local().all(EXTMAP));
    ExtensionIds ids = exchange.own().extensions();
    // Each local extension is in the index under its identity.
    Set<String> used = new HashSet<>(2 * ours.size());
    BitSet answered = new BitSet();
    for (Feature extension : exchange.offered().all(EXTMAP)) {
      Feature own = find(ours, extension);
      int id = ExtensionIds.id(extension);
      if (own == null
          || id < 1
          || id > Character.MAX_VALUE
          || answered.get(id)
          || used.contains(ExtensionIds.identity(own))) {
        continue;
      }
      MediaDirection direction = direction(extension).reversed().and(direction(own));
      int number =
          fits(direction, exchange.own().direction()) ? number(extension, exchange.own(), ids) : -1;
      if (number > 0) {
        answered.set(id);
        used.add(ExtensionIds.identity(own));
        boolean same = number == ExtensionIds.id(own) && direction == direction(own);
        lines.add(
            same
                ? own
                : own.withAttribute("id", Integer.toString(number))
                    .withAttribute(
                        "direction",
                        direction == MediaDirection.SENDRECV ? null : direction.attribute()));
      }
    }
  }

  private static int number(Feature offered, OwnSection own, ExtensionIds ids) {
    int id = ExtensionIds.id(offered);
    if (id >= ExtensionIds.FIRST_NEGOTIATION_ID) {
      return ids.number(offered, ExtensionIds.LAST_ONE_BYTE_ID);
    }
    if (ids.isRebound(offered)) {
      own.warnings()
          .warn(
              "extmap-changed",
              "the offer gives id "
                  + id
                  + " or "
                  + Printable.quote(offered.value().text())
                  + " another meaning than was agreed, so it is left out (RFC 8285 section 7)");
      return -1;
    }
    if (own.bundling() != Bundling.NONE && !ids.claim(offered)) {
      own.warnings()
          .warn(
              "extmap-changed",
              "the offer gives id "
                  + id
                  + " two meanings in one BUNDLE group, so "
                  + name(offered)
                  + " is left out (RFC 9143 section 12)");
      return -1;
    }
    return ExtensionIds.isUsable(id) ? id : -1;
  }

  @Override
  public void check(Received received, Violations violations) {
    List<Feature> offered = received.offered().all(EXTMAP);
    Map<String, Feature> byIdentity = index(offered);
    Map<String, Feature> byId = new HashMap<>();
    offered.forEach(
        extension ->
            byId.putIfAbsent(
                extension.attribute("id") + " " + extension.value().text(), extension));
    for (Feature extension : received.answered().all(EXTMAP)) {
      Feature offer = byId.get(extension.attribute("id") + " " + extension.value().text());
      boolean moved = offer == null;
      offer = offer != null ? offer : find(byIdentity, extension);
      if (offer == null) {
        violations.brokenInWebRtc(
            "not-offered",
            line(extension),
            "the answer has " + name(extension) + ", which the offer does not");
      } else if (moved && ExtensionIds.id(offer) < ExtensionIds.FIRST_NEGOTIATION_ID) {
        violations.brokenInWebRtc(
            "extmap-changed",
            line(extension),
            name(extension) + " must keep the offer's id (RFC 8285 section 7)");
      } else if (!allows(offer, extension, received.direction())) {
        violations.broken(
            "extmap-changed",
            line(extension),
            name(extension)
                + " has a direction that the offer does not allow (RFC 8285 section 7)");
      }
    }
    if (received.answered().own().has(MIXED) && !received.offered().has(MIXED)) {
      violations.broken(
          "not-offered",
          MIXED.line(),
          "the answer has extmap-allow-mixed, which the offer does not (RFC 8285 section 6)");
    }
  }

  /**
   * Reports an id that has two meanings in one bundle of a received answer. Some stacks live with
   * it.
   */
  public static void checkSession(Session answer, Violations violations) {
    Map<List<Integer>, String> meanings = new HashMap<>();
    for (MediaStream stream : answer.streams()) {
      Transport end = stream.isLive() && stream.bundle() >= 0 ? stream.transport() : null;
      for (Feature extension : end == null ? List.<Feature>of() : end.own().all(EXTMAP)) {
        int id = ExtensionIds.id(extension);
        String earlier =
            meanings.putIfAbsent(List.of(stream.bundle(), id), extension.value().text());
        if (ExtensionIds.isUsable(id)
            && earlier != null
            && !earlier.equals(extension.value().text())) {
          violations.broken(
              "extmap-changed",
              "a=group",
              "in one bundle, the id "
                  + id
                  + " stands for both "
                  + Printable.quote(earlier)
                  + " and "
                  + name(extension)
                  + " (RFC 9143 section 12)");
        }
      }
    }
  }

  /** An extension with no direction has its stream's. */
  private static boolean allows(Feature offered, Feature answered, MediaDirection stream) {
    MediaDirection given =
        answered.attribute("direction") == null && stream != MediaDirection.INACTIVE
            ? stream
            : direction(answered);
    return direction(offered).reversed().and(given) == given
        || (answered.attribute("direction") == null && stream == MediaDirection.INACTIVE);
  }

  /** Returns whether an extension's direction is possible on a stream. */
  private static boolean fits(MediaDirection extension, MediaDirection stream) {
    return stream == MediaDirection.INACTIVE
        || extension == MediaDirection.INACTIVE
        || extension.and(stream) != MediaDirection.INACTIVE;
  }

  /**
   * Indexes extensions by URI with their attributes, and by URI alone unless the attributes name
   * what is wrapped (RFC 6904).
   */
  private static Map<String, Feature> index(List<Feature> extensions) {
    Map<String, Feature> index = new HashMap<>(4 * extensions.size());
    for (Feature extension : extensions) {
      index.putIfAbsent(ExtensionIds.identity(extension), extension);
    }
    for (Feature extension : extensions) {
      if (extension.attribute("parameters") != null
          && !extension.value().text().equals(ENCRYPTED)) {
        index.putIfAbsent(extension.value().text(), extension);
      }
    }
    return index;
  }

  private static @Nullable Feature find(Map<String, Feature> index, Feature extension) {
    Feature exact = index.get(ExtensionIds.identity(extension));
    return exact != null ? exact : index.get(extension.value().text());
  }

  private static MediaDirection direction(Feature extension) {
    return MediaDirection.of(extension.attribute("direction"));
  }

  private static String name(Feature extension) {
    return "the extension " + Printable.quote(extension.value().text());
  }

  private static String line(Feature extension) {
    return EXTMAP.line() + ":" + extension.attribute("id");
  }
}
