package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;

/** The offer's preconditions seen from our side, with no strength lowered (RFC 3312, RFC 4032). */
public final class PreconditionRule implements Rule {
  PreconditionRule() {}

  /**
   * Returns whether the mandatory preconditions of an exchange are met, or null if it has none in
   * force.
   */
  public static @Nullable Boolean areMet(Transport offered, Transport answered) {
    if (!offered.has(StatusTable.DESIRED) || !answered.has(StatusTable.DESIRED)) {
      return null;
    }
    StatusTable table = StatusTable.of(answered);
    StatusTable.of(offered)
        .mirrored()
        .rows
        .forEach(
            (segment, theirs) -> {
              StatusTable.Row row = table.row(segment);
              row.raise(theirs);
              // Each side knows its own segment best.
              row.current =
                  segment.status().equals(StatusTable.REMOTE) ? theirs.current : row.current;
            });
    return table.rows.values().stream().allMatch(row -> row.unmet() == 0);
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(StatusTable.CURRENT, StatusTable.DESIRED, StatusTable.CONFIRM);
  }

  /**
   * Section 9: an unknown mandatory precondition is refused, unless it is on the offerer's segment
   * alone.
   */
  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    StatusTable ours = StatusTable.of(local);
    for (Map.Entry<StatusTable.Segment, StatusTable.Row> entry :
        StatusTable.of(offered).rows.entrySet()) {
      String type = entry.getKey().type();
      if (!ours.hasType(type)
          && !entry.getKey().status().equals(StatusTable.LOCAL)
          && entry.getValue().unmet() != 0) {
        return Reason.of(
            "precondition",
            "the offer makes the precondition "
                + Printable.quote(type)
                + " mandatory for us, and the local description has no a=des for it");
      }
    }
    return null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    governs().forEach(row -> LineEdits.remove(lines, row));
    Transport before = own.earlier().ours();
    Transport theirs = own.earlier().theirs();
    if ((before != null && !before.has(StatusTable.DESIRED))
        || (theirs != null && !theirs.has(StatusTable.DESIRED))) {
      return;
    }
    StatusTable local = StatusTable.of(own.local());
    if (before == null) {
      local.write(lines);
      return;
    }
    StatusTable table = StatusTable.of(before);
    StatusTable.of(theirs)
        .mirrored()
        .rows
        .forEach(
            (segment, reported) -> {
              StatusTable.Row row = table.row(segment);
              row.raise(reported);
              row.current =
                  segment.status().equals(StatusTable.REMOTE)
                      ? reported.current
                      : row.current | reported.current;
            });
    // RFC 4032 section 4.1: what was reserved for another address counts no more.
    if (before.port() != own.carrier().port()
        || !before.address().equals(own.carrier().address())) {
      table.rows.values().forEach(row -> row.current = 0);
    }
    complete(table, local).write(lines);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    StatusTable local = StatusTable.of(exchange.local());
    if (!local.rows.isEmpty()) {
      StatusTable table = StatusTable.of(exchange.offered()).mirrored();
      List.copyOf(table.rows.keySet()).forEach(segment -> table.row(segment.mirrored()));
      complete(table, local).write(lines);
    }
  }

  /**
   * Adds what we want and know to a table, and asks to be told when the other side's share is
   * ready.
   */
  private static StatusTable complete(StatusTable table, StatusTable local) {
    table.rows.forEach(
        (segment, row) -> {
          StatusTable.Row own = local.rows.get(segment);
          boolean remote = segment.status().equals(StatusTable.REMOTE);
          if (own != null) {
            row.raise(own);
            row.current =
                remote
                    ? row.current
                    : segment.status().equals(StatusTable.LOCAL)
                        ? own.current
                        : row.current | own.current;
          }
          row.confirm = (own == null ? 0 : own.confirm & ~row.current) | (remote ? row.unmet() : 0);
        });
    return table;
  }

  @Override
  public void check(Received received, Violations violations) {
    StatusTable wanted = StatusTable.of(received.offered()).mirrored();
    StatusTable given = StatusTable.of(received.answered());
    String line = StatusTable.DESIRED.line();
    Set<String> lowered = new TreeSet<>();
    wanted.rows.forEach(
        (segment, row) -> {
          StatusTable.Row answered = given.rows.getOrDefault(segment, new StatusTable.Row());
          // An answerer that knows no preconditions leaves them out, which matters only where they
          // bind it.
          boolean counts =
              !given.rows.isEmpty()
                  || (!segment.status().equals(StatusTable.REMOTE) && row.unmet() != 0);
          if (counts && (answered.sending < row.sending || answered.receiving < row.receiving)) {
            lowered.add(
                segment.type()
                    + " "
                    + segment.status()
                    + " ("
                    + StatusTable.STRENGTHS.get(Math.max(row.sending, row.receiving))
                    + " in the offer)");
          }
        });
    if (!lowered.isEmpty()) {
      violations.broken(
          "precondition-mismatch",
          line,
          "the answer lowers the precondition "
              + Printable.of(String.join(" and ", lowered))
              + " (RFC 3312 section 5.2)");
    }
    given.rows.forEach(
        (segment, row) -> {
          if (Math.max(row.sending, row.receiving) > StatusTable.MANDATORY) {
            violations.error(
                "precondition-mismatch",
                line,
                "the answer says that the precondition "
                    + Printable.quote(segment.type())
                    + " has failed or is unknown (RFC 3312 section 8)");
          } else if (!wanted.hasType(segment.type())
              && segment.status().equals(StatusTable.REMOTE)
              && row.unmet() != 0) {
            violations.broken(
                "precondition-mismatch",
                line,
                "the answer waits for a mandatory precondition that the offer does not have, and"
                    + " may wait for ever (RFC 3312 section 11)");
          }
        });
  }
}
