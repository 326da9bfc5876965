package org.sdpng.negotiation.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/**
 * A file that is pushed or pulled over MSRP keeps its selector and its id (RFC 5547 section 8.3).
 */
final class FileTransferRule implements Rule {
  private static final KnownAttribute SELECTOR = Vocabulary.row("file-selector");
  private static final KnownAttribute ID = Vocabulary.row("file-transfer-id");
  private static final KnownAttribute RANGE = Vocabulary.row("file-range");

  /** What only the side that has the file states. */
  private static final List<KnownAttribute> DESCRIBING =
      Stream.of("file-disposition", "file-date", "file-icon").map(Vocabulary::row).toList();

  private static final Pattern ONE_SELECTOR =
      Pattern.compile("(\\w++):((?:\"[^\"]*+\"|[^\\s\"])++)");

  @Override
  public List<KnownAttribute> governs() {
    return Stream.concat(Stream.of(SELECTOR, ID, RANGE), DESCRIBING.stream()).toList();
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    Map<String, String> wanted = selectors(offered);
    Map<String, String> own = selectors(local);
    if (wanted.isEmpty()) {
      return own.isEmpty()
          ? null
          : Reason.of(
              "file-transfer", "the local stream is for one file, and the offer is for none");
    }
    if (!local.has(SELECTOR)) {
      return Reason.of(
          "file-transfer",
          "the offer is for a file, and the local description has no a=file-selector");
    }
    for (Map.Entry<String, String> selector : own.entrySet()) {
      if (!wanted
          .getOrDefault(selector.getKey(), selector.getValue())
          .equalsIgnoreCase(selector.getValue())) {
        return Reason.of(
            "file-transfer",
            "the local file has another "
                + selector.getKey().split(":")[0]
                + " than the offer asks for");
      }
    }
    return null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    if (!selectors(own.local()).isEmpty() && !own.local().has(ID)) {
      own.warnings()
          .warn(
              "incomplete-local",
              "a file transfer needs a=file-transfer-id in the local description (RFC 5547 section"
                  + " 8.2)");
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    if (selectors(offered).isEmpty()) {
      return;
    }
    boolean sends =
        exchange.own().direction() == MediaDirection.SENDONLY
            && !selectors(exchange.local()).isEmpty();
    lines.addAll((sends ? exchange.local() : offered).all(SELECTOR));
    lines.addAll(offered.all(ID));
    lines.addAll(offered.all(RANGE));
    if (sends) {
      DESCRIBING.forEach(row -> lines.addAll(exchange.local().all(row)));
    }
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    if (shown.has(ID)) {
      lines.addAll(shown.all(SELECTOR));
      lines.addAll(shown.all(ID));
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (selectors(offered).isEmpty()) {
      return;
    }
    if (!answered.has(SELECTOR) && !answered.has(ID)) {
      violations.warning(
          "file-transfer-mismatch",
          null,
          "the answerer does not know file transfer, and will take the file as a message (RFC 5547"
              + " section 8.6)");
    } else if (!offered.text(ID).equals(answered.text(ID))) {
      violations.error(
          "file-transfer-mismatch",
          ID.line(),
          "the answer must have the offer's file-transfer-id (RFC 5547 section 8.3)");
    } else if (!offered.all(RANGE).equals(answered.all(RANGE))) {
      violations.broken(
          "file-transfer-mismatch",
          RANGE.line(),
          "the answer must have the offer's file-range (RFC 5547 section 8.3)");
    }
  }

  /** Returns each selector's value by its name; a hash goes by its function too. */
  private static Map<String, String> selectors(Transport end) {
    Feature line = end.first(SELECTOR);
    Map<String, String> selectors = new HashMap<>();
    ONE_SELECTOR
        .matcher(line == null ? "" : line.attributes().getOrDefault("selectors", ""))
        .results()
        .forEach(
            found -> {
              String name = found.group(1).toLowerCase(Locale.ROOT);
              selectors.put(
                  name.equals("hash")
                      ? name + ":" + found.group(2).split(":", 2)[0].toLowerCase(Locale.ROOT)
                      : name,
                  found.group(2));
            });
    return selectors;
  }
}
