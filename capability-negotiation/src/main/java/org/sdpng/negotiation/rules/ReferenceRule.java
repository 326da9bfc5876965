package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * A line that names a stream or a payload type follows it to its new name, or goes when it goes.
 */
final class ReferenceRule implements Rule {
  static final List<KnownAttribute> ROWS =
      Vocabulary.all().stream()
          .filter(
              row ->
                  row.is(Trait.MEDIA)
                      && (row.has(FieldRole.MID)
                          || (row.is(Trait.PER_FORMAT)
                              && !row.isStructured()
                              && row != Vocabulary.RTPMAP
                              && row != Vocabulary.FMTP)))
          .toList();

  /**
   * Returns text that begins with a local payload type with the one that that has become, or null
   * if it is left out.
   */
  static @Nullable String renumbered(String text, OwnSection own) {
    String format = Words.first(text);
    String number =
        format.equals("*") || !own.local().isRtp() ? format : own.renaming().ofLocal(format);
    return number == null ? null : number + text.substring(format.length());
  }

  @Override
  public List<KnownAttribute> governs() {
    return ROWS;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    for (KnownAttribute row : ROWS) {
      LineEdits.change(lines, row, line -> followed(row, line, own));
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    for (KnownAttribute row : ROWS) {
      // The answer has the offer's mids, so what the offer says of them holds (RFC 6787 section
      // 4.4).
      if (row.grammar().main() >= 0
          && row.role(Grammar.MAIN) == FieldRole.MID
          && exchange.offered().has(row)) {
        lines.addAll(exchange.offered().all(row));
      } else {
        exchange.local().all(row).stream()
            .flatMap(line -> Stream.ofNullable(followed(row, line, exchange.own())))
            .forEach(lines::add);
      }
    }
  }

  private static @Nullable Feature followed(KnownAttribute row, Feature line, OwnSection own) {
    if (row.is(Trait.PER_FORMAT)) {
      String number = renumbered(line.attributes().getOrDefault(KnownAttribute.FORMAT, "*"), own);
      return number == null ? null : line.withAttribute(KnownAttribute.FORMAT, number);
    }
    List<String> mids = own.renaming().mids(line.value().text());
    return mids.isEmpty() ? null : line.withValue(Value.of(mids.get(0)));
  }
}
