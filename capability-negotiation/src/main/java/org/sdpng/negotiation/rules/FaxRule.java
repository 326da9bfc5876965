package org.sdpng.negotiation.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * T.38: the lower version and bit rate, the offer's rate management, and the options that both have
 * (T.38 annex D).
 */
final class FaxRule implements Rule {
  private static final KnownAttribute VERSION = Vocabulary.row("T38FaxVersion");
  private static final KnownAttribute BIT_RATE = Vocabulary.row("T38MaxBitRate");
  private static final KnownAttribute RATE_MANAGEMENT = Vocabulary.row("T38FaxRateManagement");
  private static final KnownAttribute ERROR_CORRECTION = Vocabulary.row("T38FaxUdpEC");
  private static final List<KnownAttribute> OPTIONS =
      Vocabulary.all().stream()
          .filter(row -> row.name().startsWith("T38") && row.is(Trait.FLAG))
          .toList();

  /** From the weakest to the strongest; whoever has one also has those before it. */
  private static final List<String> SCHEMES =
      List.of("t38udpnoec", "t38udpredundancy", "t38udpfec");

  @Override
  public List<KnownAttribute> governs() {
    return Stream.concat(
            Stream.of(VERSION, BIT_RATE, RATE_MANAGEMENT, ERROR_CORRECTION), OPTIONS.stream())
        .toList();
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    Transport local = exchange.local();
    if (!"t38".equals(exchange.own().formats().get(0).codec().encoding())) {
      return;
    }
    if (offered.has(VERSION) || local.has(VERSION)) {
      lines.add(
          Feature.of(
              VERSION.element(),
              Integer.toString(Math.min(number(offered, VERSION, 0), number(local, VERSION, 0)))));
    }
    int rate =
        Math.min(
            number(offered, BIT_RATE, Integer.MAX_VALUE),
            number(local, BIT_RATE, Integer.MAX_VALUE));
    if (rate < Integer.MAX_VALUE) {
      lines.add(Feature.of(BIT_RATE.element(), Integer.toString(rate)));
    }
    lines.addAll((offered.has(RATE_MANAGEMENT) ? offered : local).all(RATE_MANAGEMENT));
    if (offered.has(ERROR_CORRECTION) && local.has(ERROR_CORRECTION)) {
      lines.add(scheme(local) < scheme(offered) ? strongest(local) : strongest(offered));
    }
    for (KnownAttribute option : OPTIONS) {
      if (exchange.both(option)) {
        lines.add(local.all(option).get(0));
      }
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (number(answered, VERSION, 0) > number(offered, VERSION, 0)) {
      violations.error(
          "fax-mismatch",
          VERSION.line(),
          "T38FaxVersion must not be above the offer's (T.38 annex D)");
    }
    if (offered.has(RATE_MANAGEMENT)
        && answered.has(RATE_MANAGEMENT)
        && !offered.text(RATE_MANAGEMENT).equalsIgnoreCase(answered.text(RATE_MANAGEMENT))) {
      violations.error(
          "fax-mismatch",
          RATE_MANAGEMENT.line(),
          "T38FaxRateManagement must be the offer's (T.38 annex D)");
    }
  }

  private static int number(Transport transport, KnownAttribute name, int otherwise) {
    int number = Words.number(transport.text(name), Integer.MAX_VALUE);
    return number < 0 ? otherwise : number;
  }

  private static Feature strongest(Transport transport) {
    return Collections.max(
        transport.all(ERROR_CORRECTION), Comparator.comparingInt(FaxRule::scheme));
  }

  private static int scheme(Transport transport) {
    return scheme(strongest(transport));
  }

  private static int scheme(Feature feature) {
    return SCHEMES.indexOf(feature.value().text().toLowerCase(Locale.ROOT));
  }
}
