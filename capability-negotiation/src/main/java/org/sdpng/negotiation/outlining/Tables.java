package org.sdpng.negotiation.outlining;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.model.Description;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.vocabulary.Secrets;

/**
 * The reasons for one collapse, answer or selection.
 *
 * @param names what the reasons call the parties
 * @param parties their descriptions
 * @param streams a table for each component
 * @param numbered whether formats are known by the first party's payload types
 */
public record Tables(
    List<String> names, List<Description> parties, List<StreamTable> streams, boolean numbered) {
  /** Returns them with a row for every alternative. */
  public Explanation explanation() {
    return new Explanation(names, streams.stream().map(StreamTable::section).toList());
  }

  /** Returns them made short. */
  public Outline outline() {
    List<Outline.Party> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String sessionName = Header.of(parties.get(i)).sessionName();
      columns.add(new Outline.Party(names.get(i), Secrets.text(sessionName)));
    }
    return new Outline(columns, streams.stream().map(this::outline).toList());
  }

  private Outline.Stream outline(StreamTable table) {
    FoldedRows rows = new FoldedRows(table.rows(), numbered);
    Reason refusal = table.refusal();
    RefusalSummary summary =
        refusal == null ? null : RefusalSummary.of(table, refusal, names, numbered);
    return new Outline.Stream(
        table.name(),
        table.media(),
        summary == null ? null : summary.reason(),
        summary == null ? "" : summary.advice(),
        rows.formats(),
        rows.transports());
  }
}
