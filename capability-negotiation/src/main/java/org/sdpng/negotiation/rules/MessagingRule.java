package org.sdpng.negotiation.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/** MSRP: the media types that both sides take, and our own path (RFC 4975 section 8). */
final class MessagingRule implements Rule {
  static final KnownAttribute PATH = Vocabulary.row("path");
  private static final KnownAttribute TYPES = Vocabulary.row("accept-types");

  @Override
  public List<KnownAttribute> governs() {
    return List.of(TYPES, PATH);
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    return offered.has(TYPES) && local.has(TYPES) && common(offered, local).isEmpty()
        ? Refusals.disjoint(
            "no-common-value", TYPES, offered.words(TYPES, "list"), local.words(TYPES, "list"))
        : null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    reportIncomplete(own);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    lines.addAll(exchange.local().all(PATH));
    if (exchange.local().has(TYPES)) {
      lines.add(
          LineEdits.list(
              TYPES,
              exchange.offered().has(TYPES)
                  ? common(exchange.offered(), exchange.local())
                  : exchange.local().words(TYPES, "list")));
    }
    reportIncomplete(exchange.own());
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (offered.has(PATH) && !answered.has(PATH)) {
      violations.error(
          "messaging-mismatch",
          null,
          "the answer has no a=path to send messages to (RFC 4975 section 8.2)");
    }
    if (offered.has(TYPES) && !answered.has(TYPES)) {
      violations.broken(
          "messaging-mismatch",
          null,
          "an MSRP answer must have a=accept-types (RFC 4975 section 8.6)");
    } else if (offered.has(TYPES) && common(offered, answered).isEmpty()) {
      violations.warning(
          "messaging-mismatch",
          TYPES.line(),
          "the two sides accept no media type in common (RFC 4975 section 8.6)");
    }
  }

  private static void reportIncomplete(OwnSection own) {
    if (own.local().protocol().toUpperCase(Locale.ROOT).endsWith("MSRP")
        && !(own.local().has(PATH) && own.local().has(TYPES))) {
      own.warnings()
          .warn(
              "incomplete-local",
              "MSRP needs a=path and a=accept-types in the local description (RFC 4975 section 8)");
    }
  }

  /** Returns of each two types that meet the narrower one, in the second side's order. */
  private static Set<String> common(Transport first, Transport second) {
    Set<String> common = new LinkedHashSet<>();
    Set<String> theirs = lower(first);
    Set<String> ours = lower(second);
    for (String type : ours) {
      if (covers(theirs, type)) {
        common.add(type);
      }
    }
    theirs.stream()
        .filter(type -> covers(ours, type) && !covers(common, type))
        .forEach(common::add);
    return common;
  }

  private static Set<String> lower(Transport end) {
    return end.words(TYPES, "list").stream()
        .map(type -> type.toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean covers(Set<String> types, String type) {
    return types.contains("*")
        || types.contains(type)
        || types.contains(type.split(";", 2)[0])
        || types.contains(type.split("/", 2)[0] + "/*");
  }
}
