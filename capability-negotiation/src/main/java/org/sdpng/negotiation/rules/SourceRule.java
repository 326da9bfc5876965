package org.sdpng.negotiation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Our own {@code msid} and {@code ssrc} lines, in one stream only, and without the source of a
 * refused rtx or FEC (RFC 5576, RFC 8830).
 */
public final class SourceRule implements Rule {
  /** The track that a stream sends. */
  public static final KnownAttribute MSID = Vocabulary.row("msid");

  static final KnownAttribute SSRC = Vocabulary.row("ssrc");
  private static final KnownAttribute GROUP = Vocabulary.row("ssrc-group");

  static final List<KnownAttribute> SOURCES = List.of(MSID, GROUP, SSRC);

  SourceRule() {}

  /** Returns whether an end names anything that it sends. */
  public static boolean hasSources(Transport end) {
    return end.has(MSID) || end.has(SSRC);
  }

  @Override
  public List<KnownAttribute> governs() {
    return SOURCES;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    if (own.firstUse()) {
      LineEdits.change(lines, SSRC, source -> renumbered(source, own));
    } else {
      SOURCES.forEach(row -> LineEdits.remove(lines, row));
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    OwnSection own = exchange.own();
    if (!own.firstUse()) {
      return;
    }
    lines.addAll(own.local().all(MSID));
    Set<String> idle = new HashSet<>(0);
    for (Feature group : own.local().all(GROUP)) {
      String semantics = group.value().text();
      CodecRole needed =
          semantics.equals("FID")
              ? CodecRole.RETRANSMISSION
              : semantics.startsWith("FEC") ? CodecRole.ERROR_CORRECTION : null;
      if (needed != null
          && own.formats().stream()
              .noneMatch(format -> CodecRole.of(format.codec().encoding()) == needed)) {
        Words.split(group.attributes().getOrDefault("ssrcs", "")).stream()
            .skip(1)
            .forEach(idle::add);
      } else {
        lines.add(group);
      }
    }
    for (Feature source : own.local().all(SSRC)) {
      Feature kept = idle.contains(source.value().text()) ? null : renumbered(source, own);
      if (kept != null) {
        lines.add(kept);
      }
    }
  }

  /** A source's own {@code fmtp} names a payload type (RFC 5576 section 6.3). */
  private static @Nullable Feature renumbered(Feature source, OwnSection own) {
    if (!Vocabulary.FMTP.name().equals(source.attribute("attribute"))) {
      return source;
    }
    String text = ReferenceRule.renumbered(source.attributes().getOrDefault("text", ""), own);
    return text == null ? null : source.withAttribute("text", text);
  }
}
