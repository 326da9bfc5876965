package org.sdpng.negotiation.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The offer's {@code rid} and {@code simulcast} lines turned round, in the directions and up to the
 * number of streams that the local description has (RFC 8851 section 6, RFC 8853 section 5.3).
 */
final class SimulcastRule implements Rule {
  private static final KnownAttribute RID = Vocabulary.row("rid");
  private static final KnownAttribute SIMULCAST = Vocabulary.row("simulcast");

  private static final List<String> DIRECTIONS = List.of("send", "recv");
  private static final String STREAM_ID = "urn:ietf:params:rtp-hdrext:sdes:rtp-stream-id";

  /** The restrictions of RFC 8851 section 5. One that we send under must be known. */
  private static final Set<String> RESTRICTIONS =
      Set.of(
          "pt",
          "max-width",
          "max-height",
          "max-fps",
          "max-fs",
          "max-br",
          "max-pps",
          "max-bpp",
          "depend");

  @Override
  public List<KnownAttribute> governs() {
    return List.of(RID, SIMULCAST);
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Set<String> rids = new HashSet<>();
    LineEdits.change(
        lines,
        RID,
        rid -> {
          Feature narrowed = narrow(rid, own.renaming()::ofLocal);
          return narrowed != null && rids.add(rid.value().text()) ? narrowed : null;
        });
    LineEdits.change(
        lines,
        SIMULCAST,
        simulcast -> {
          Feature kept = simulcast;
          for (String direction : DIRECTIONS) {
            List<String> streams = keep(streams(own.local(), direction), rids, Integer.MAX_VALUE);
            kept =
                kept.withAttribute(direction, streams.isEmpty() ? null : String.join(";", streams));
          }
          return kept.attribute("send") == null && kept.attribute("recv") == null ? null : kept;
        });
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    // The extension rule has been; without that extension nothing tells the layers apart.
    if (!offered.has(RID)
        || (hasStreamId(offered.all(ExtensionRule.EXTMAP))
            && !hasStreamId(lines)
            && !offered.has(SourceRule.SSRC))) {
      return;
    }
    Map<String, String> simulcast = new HashMap<>();
    for (String ours : DIRECTIONS) {
      int capacity = streams(exchange.local(), ours).size();
      if (capacity == 0
          && exchange.local().all(RID).stream()
              .noneMatch(rid -> ours.equals(rid.attribute("direction")))) {
        continue;
      }
      Map<String, Feature> rids = acceptable(exchange, ours);
      List<String> wanted = streams(offered, opposite(ours));
      if (!wanted.isEmpty()) {
        rids.keySet()
            .retainAll(new HashSet<>(ids(keep(wanted, rids.keySet(), Math.max(capacity, 1)))));
      }
      dropDependents(rids);
      List<String> kept = keep(wanted, rids.keySet(), capacity);
      lines.addAll(rids.values());
      if (!kept.isEmpty()) {
        simulcast.put(ours, String.join(";", kept));
      }
    }
    if (!simulcast.isEmpty()) {
      lines.add(new Feature(SIMULCAST.element(), Value.EMPTY, false, simulcast));
    }
  }

  /** RFC 8851 section 6.2.2: an id that stands twice goes altogether. */
  private static Map<String, Feature> acceptable(Exchange exchange, String ours) {
    Map<String, Feature> rids = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Feature rid : exchange.offered().all(RID)) {
      Feature narrowed = narrow(rid, exchange.own().renaming()::ofOffered);
      if (!seen.add(rid.value().text())) {
        rids.remove(rid.value().text());
      } else if (narrowed != null
          && opposite(ours).equals(rid.attribute("direction"))
          && (ours.equals("recv") || RESTRICTIONS.containsAll(restrictions(rid).keySet()))) {
        rids.put(rid.value().text(), narrowed.withAttribute("direction", ours));
      }
    }
    return rids;
  }

  /**
   * A layer stands after those that it depends on, as a rule, so one pass in order finds a whole
   * chain.
   */
  private static void dropDependents(Map<String, Feature> rids) {
    for (Feature rid : List.copyOf(rids.values())) {
      String needed = restrictions(rid).get("depend");
      if (needed != null && !rids.keySet().containsAll(List.of(needed.split(",")))) {
        rids.remove(rid.value().text());
      }
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    Set<String> allowed = new HashSet<>();
    for (Feature rid : offered.all(RID)) {
      allowed.add(rid.value().text() + " " + opposite(rid.attribute("direction")));
    }
    Set<String> reported = new HashSet<>();
    for (Feature rid : answered.all(RID)) {
      String line = rid.value().text() + " " + rid.attribute("direction");
      if (!allowed.contains(line) && reported.add(rid.value().text())) {
        violations.brokenInWebRtc(
            "not-offered",
            RID.line() + ":" + rid.value().text(),
            "the answer has the rid "
                + Printable.quote(line)
                + ", whose opposite the offer does not");
      }
    }
    for (String direction : DIRECTIONS) {
      Set<String> known = new HashSet<>(ids(streams(offered, opposite(direction))));
      known.addAll(reported);
      if (!known.containsAll(ids(streams(answered, direction)))) {
        violations.brokenInWebRtc(
            "not-offered",
            SIMULCAST.line(),
            "the answer has simulcast streams to "
                + direction
                + " that the offer does not (RFC 8853 section 5.3.2)");
      }
    }
    if (answered.has(SIMULCAST)
        && hasStreamId(offered.all(ExtensionRule.EXTMAP))
        && !hasStreamId(answered.all(ExtensionRule.EXTMAP))
        && !offered.has(SourceRule.SSRC)) {
      violations.brokenInWebRtc(
          "simulcast-unmarked",
          SIMULCAST.line(),
          "the answer takes simulcast without the rtp-stream-id extension, so nothing tells the"
              + " layers apart (RFC 8853 section 5.5)");
    }
  }

  private static boolean hasStreamId(List<Feature> lines) {
    return lines.stream()
        .anyMatch(
            line ->
                line.element().equals(ExtensionRule.EXTMAP.element())
                    && line.value().text().equals(STREAM_ID));
  }

  private static Map<String, String> restrictions(Feature rid) {
    Map<String, String> all = new HashMap<>();
    for (Feature restriction :
        FormatParameters.read(rid.attributes().getOrDefault("restrictions", ""))) {
      all.put(restriction.attributes().getOrDefault("name", ""), restriction.value().text());
    }
    return all;
  }

  /** Returns a rid with only payload types that are in use, or null if it named none of them. */
  private static @Nullable Feature narrow(Feature rid, Function<String, @Nullable String> numbers) {
    String restrictions = rid.attribute("restrictions");
    if (restrictions == null || !restrictions.startsWith("pt=")) {
      return rid;
    }
    int end = restrictions.indexOf(';') < 0 ? restrictions.length() : restrictions.indexOf(';');
    String kept =
        Arrays.stream(restrictions.substring(3, end).split(","))
            .flatMap(number -> Stream.ofNullable(numbers.apply(number)))
            .collect(Collectors.joining(","));
    return kept.isEmpty()
        ? null
        : rid.withAttribute("restrictions", "pt=" + kept + restrictions.substring(end));
  }

  private static List<String> keep(List<String> streams, Set<String> rids, int capacity) {
    return streams.stream()
        .map(
            stream ->
                Arrays.stream(stream.split(","))
                    .filter(id -> rids.contains(unpaused(id)))
                    .collect(Collectors.joining(",")))
        .filter(stream -> !stream.isEmpty())
        .limit(capacity)
        .toList();
  }

  private static List<String> streams(Transport transport, String direction) {
    Feature simulcast = transport.first(SIMULCAST);
    String list = simulcast == null ? null : simulcast.attribute(direction);
    return list == null ? List.of() : List.of(list.split(";"));
  }

  private static List<String> ids(List<String> streams) {
    return streams.stream()
        .flatMap(stream -> Arrays.stream(stream.split(",")))
        .map(SimulcastRule::unpaused)
        .toList();
  }

  private static String unpaused(String id) {
    return id.startsWith("~") ? id.substring(1) : id;
  }

  private static String opposite(@Nullable String direction) {
    return "send".equals(direction) ? "recv" : "send";
  }
}
