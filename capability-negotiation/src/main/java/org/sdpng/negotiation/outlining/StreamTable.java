package org.sdpng.negotiation.outlining;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;

/**
 * What became of one component and of each of its alternatives.
 *
 * @param name the component's name
 * @param media its media type, or null
 * @param refusal why it is refused, or null
 * @param rows its alternatives
 * @param choices all that each party has for such a component
 * @param commonCodecs works out the codecs that the parties share, whatever their transports
 */
public record StreamTable(
    String name,
    @Nullable String media,
    @Nullable Reason refusal,
    List<FormatRow> rows,
    List<List<Choice>> choices,
    Supplier<List<Choice>> commonCodecs) {
  Explanation.Section section() {
    return new Explanation.Section(
        name, media, refusal, rows.stream().map(FormatRow::row).toList());
  }
}
