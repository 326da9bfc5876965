package org.sdpng.negotiation.transport;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;

/**
 * The offer's {@code rid} and {@code simulcast} lines turned round, in the directions and up to the
 * number of streams that the local description has (RFC 8851 section 6.3, RFC 8853 section 5.3.2).
 */
final class SimulcastRule implements TransportRule {
  private static final List<String> DIRECTIONS = List.of("send", "recv");

  @Override
  public List<QName> governs() {
    return List.of(Elements.RID, Elements.SIMULCAST);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    if (!exchange.offered().has(Elements.RID)) {
      return;
    }
    Set<String> types = new HashSet<>();
    exchange.formats().forEach(format -> types.add(format.payloadType()));
    Map<String, String> simulcast = new HashMap<>();
    for (String ours : DIRECTIONS) {
      int capacity = streams(exchange.local(), ours).size();
      if (capacity == 0
          && exchange.local().all(Elements.RID).stream()
              .noneMatch(rid -> ours.equals(rid.attribute("direction")))) {
        continue;
      }
      Map<String, Feature> rids = new LinkedHashMap<>();
      for (Feature rid : exchange.offered().all(Elements.RID)) {
        Feature narrowed =
            opposite(ours).equals(rid.attribute("direction")) ? narrow(rid, types) : null;
        if (narrowed != null) {
          rids.putIfAbsent(rid.value().text(), narrowed.withAttribute("direction", ours));
        }
      }
      List<String> offered = streams(exchange.offered(), opposite(ours));
      List<String> kept = keep(offered, rids.keySet(), Math.max(capacity, 1));
      if (!offered.isEmpty()) {
        rids.keySet().retainAll(new HashSet<>(ids(kept)));
      }
      answer.addAll(rids.values());
      if (capacity > 0 && !kept.isEmpty()) {
        simulcast.put(ours, String.join(";", kept));
      }
    }
    if (!simulcast.isEmpty()) {
      answer.add(new Feature(Elements.SIMULCAST, Value.EMPTY, false, simulcast));
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    Set<String> allowed = new HashSet<>();
    for (Feature rid : offered.all(Elements.RID)) {
      allowed.add(rid.value().text() + " " + opposite(rid.attribute("direction")));
    }
    for (Feature rid : answered.all(Elements.RID)) {
      String line = rid.value().text() + " " + rid.attribute("direction");
      if (!allowed.contains(line)) {
        violations.add(
            "not-offered",
            "the answer has the rid "
                + Printable.quote(line)
                + ", whose opposite the offer does not");
      }
    }
    for (String direction : DIRECTIONS) {
      if (!new HashSet<>(ids(streams(offered, opposite(direction))))
          .containsAll(ids(streams(answered, direction)))) {
        violations.add(
            "not-offered",
            "the answer has simulcast streams to "
                + direction
                + " that the offer does not (RFC 8853 section 5.3.2)");
      }
    }
  }

  /** Returns a rid with only accepted payload types, or null if it named none of them. */
  private static @Nullable Feature narrow(Feature rid, Set<String> types) {
    String restrictions = rid.attribute("restrictions");
    if (restrictions == null || !restrictions.startsWith("pt=")) {
      return rid;
    }
    int end = restrictions.indexOf(';') < 0 ? restrictions.length() : restrictions.indexOf(';');
    String kept =
        Arrays.stream(restrictions.substring(3, end).split(","))
            .filter(types::contains)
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

  private static List<String> streams(Endpoint endpoint, String direction) {
    Feature simulcast = endpoint.first(Elements.SIMULCAST);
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
