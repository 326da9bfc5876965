package org.sdpng.negotiation.rules;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The preconditions of one stream, as one party sees them (RFC 3312 section 5). Not thread-safe.
 */
final class StatusTable {
  static final KnownAttribute CURRENT = Vocabulary.row("curr");
  static final KnownAttribute DESIRED = Vocabulary.row("des");
  static final KnownAttribute CONFIRM = Vocabulary.row("conf");

  static final String LOCAL = "local";
  static final String REMOTE = "remote";

  /** From the weakest to the strongest. The last two only stand in a refusal. */
  static final List<String> STRENGTHS =
      List.of("none", "optional", "mandatory", "failure", "unknown");

  static final int MANDATORY = 2;

  /** Each is a bit for sending and one for receiving. */
  private static final List<String> DIRECTIONS = List.of("none", "send", "recv", "sendrecv");

  final Map<Segment, Row> rows = new LinkedHashMap<>();

  /**
   * A kind of precondition, such as {@code qos}, on the whole path or on one party's share of it.
   */
  record Segment(String type, String status) {
    Segment mirrored() {
      return new Segment(
          type, status.equals(LOCAL) ? REMOTE : status.equals(REMOTE) ? LOCAL : status);
    }
  }

  /** What is reserved on a segment, what is wanted, and what is to be confirmed. */
  static final class Row {
    int current;
    int confirm;
    int sending;
    int receiving;

    /** Returns the directions that are mandatory and not yet reserved. */
    int unmet() {
      return ((sending >= MANDATORY ? 1 : 0) | (receiving >= MANDATORY ? 2 : 0)) & ~current;
    }

    void raise(Row other) {
      sending = Math.max(sending, other.sending);
      receiving = Math.max(receiving, other.receiving);
    }
  }

  static StatusTable of(@Nullable Transport end) {
    StatusTable table = new StatusTable();
    if (end != null && end.has(DESIRED)) {
      end.all(CURRENT).forEach(line -> table.row(line).current |= directions(line));
      end.all(CONFIRM).forEach(line -> table.row(line).confirm |= directions(line));
      for (Feature line : end.all(DESIRED)) {
        Row row = table.row(line);
        int strength = STRENGTHS.indexOf(line.attribute("strength"));
        row.sending = Math.max(row.sending, (directions(line) & 1) == 0 ? 0 : strength);
        row.receiving = Math.max(row.receiving, (directions(line) & 2) == 0 ? 0 : strength);
      }
    }
    return table;
  }

  /**
   * Returns the table as the other party sees it: local is remote, and sending is receiving
   * (section 5.2).
   */
  StatusTable mirrored() {
    StatusTable mirror = new StatusTable();
    rows.forEach(
        (segment, row) -> {
          Row turned = mirror.row(segment.mirrored());
          turned.current = (row.current & 1) << 1 | row.current >> 1;
          turned.sending = row.receiving;
          turned.receiving = row.sending;
        });
    return mirror;
  }

  boolean hasType(String type) {
    return rows.containsKey(new Segment(type, LOCAL))
        || rows.containsKey(new Segment(type, REMOTE))
        || rows.containsKey(new Segment(type, "e2e"));
  }

  Row row(Segment segment) {
    return rows.computeIfAbsent(segment, unused -> new Row());
  }

  /**
   * Writes the lines in the one form that section 5.1.1 allows. A segmented status has both
   * segments.
   */
  void write(List<Feature> lines) {
    List.copyOf(rows.keySet()).forEach(segment -> row(segment.mirrored()));
    List<Segment> segments =
        rows.keySet().stream()
            .sorted(Comparator.comparing(Segment::type).thenComparing(Segment::status))
            .toList();
    segments.forEach(segment -> lines.add(line(CURRENT, segment, row(segment).current)));
    for (Segment segment : segments) {
      Row row = row(segment);
      lines.add(
          line(DESIRED, segment, row.sending == row.receiving ? 3 : 1)
              .withAttribute("strength", STRENGTHS.get(row.sending)));
      if (row.sending != row.receiving) {
        lines.add(
            line(DESIRED, segment, 2).withAttribute("strength", STRENGTHS.get(row.receiving)));
      }
    }
    segments.stream()
        .filter(segment -> row(segment).confirm != 0)
        .forEach(segment -> lines.add(line(CONFIRM, segment, row(segment).confirm)));
  }

  private Row row(Feature line) {
    return row(
        new Segment(
            line.value().text().toLowerCase(Locale.ROOT),
            line.attributes().getOrDefault("status", "")));
  }

  private static int directions(Feature line) {
    return DIRECTIONS.indexOf(line.attribute("direction"));
  }

  private static Feature line(KnownAttribute row, Segment segment, int directions) {
    return new Feature(
        row.element(),
        Value.of(segment.type()),
        false,
        Map.of("status", segment.status(), "direction", DIRECTIONS.get(directions)));
  }
}
