package org.sdpng.negotiation.transport;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * One offered {@code crypto} line is taken, with its tag and suite and our own key (RFC 4568
 * section 7.1.2).
 */
final class SdesRule implements TransportRule {
  /** The session parameters that both sides must state alike (section 6.3). */
  private static final List<String> NEGOTIATED =
      List.of("UNENCRYPTED_SRTP", "UNENCRYPTED_SRTCP", "UNAUTHENTICATED_SRTP");

  @Override
  public List<QName> governs() {
    return List.of(Elements.CRYPTO);
  }

  @Override
  public @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    if (Keying.isRequired(offered)
        && Keying.between(offered, local) == Keying.SDES
        && choose(offered, local) == null) {
      String theirs = suites(offered);
      String ours = suites(local);
      return TransportRules.differing(
          "no-common-suite",
          "no crypto suite is common: the offer has " + theirs + ", local has " + ours,
          "crypto",
          theirs,
          ours);
    }
    return null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Feature chosen =
        Keying.between(exchange.offered(), exchange.local()) == Keying.SDES
            ? choose(exchange.offered(), exchange.local())
            : null;
    if (chosen != null) {
      answer.add(chosen);
    }
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    List<Feature> lines =
        answered.inherits(Elements.CRYPTO) ? List.of() : answered.all(Elements.CRYPTO);
    if (lines.size() > 1) {
      violations.add(
          "crypto-mismatch",
          "an answer takes exactly one crypto line, not "
              + lines.size()
              + " (RFC 4568 section 5.1.2)");
    } else if (lines.size() == 1) {
      Feature line = lines.get(0);
      if (offered.all(Elements.CRYPTO).stream()
          .noneMatch(
              offer ->
                  Objects.equals(offer.attribute("tag"), line.attribute("tag"))
                      && suite(offer).equals(suite(line)))) {
        violations.add(
            "crypto-mismatch",
            "the offer has no crypto line with tag "
                + line.attribute("tag")
                + " and suite "
                + suite(line)
                + " (RFC 4568 section 5.1.2)");
      }
    }
  }

  private static @Nullable Feature choose(Endpoint offered, Endpoint local) {
    Map<String, Feature> ours = new HashMap<>();
    for (Feature line : local.all(Elements.CRYPTO)) {
      ours.putIfAbsent(suite(line), line);
    }
    for (Feature line : offered.all(Elements.CRYPTO)) {
      Feature own = ours.get(suite(line));
      if (own != null) {
        return own.withAttribute("tag", line.attribute("tag"));
      }
    }
    return null;
  }

  private static String suite(Feature line) {
    StringBuilder suite = new StringBuilder(line.value().text().toUpperCase(Locale.ROOT));
    List<String> parameters =
        Words.split(
            Objects.requireNonNullElse(line.attribute("parameters"), "").toUpperCase(Locale.ROOT));
    for (String parameter : NEGOTIATED) {
      suite.append(parameters.contains(parameter) ? "+" + parameter : "");
    }
    return suite.toString();
  }

  private static String suites(Endpoint endpoint) {
    return endpoint.all(Elements.CRYPTO).stream()
        .map(SdesRule::suite)
        .distinct()
        .limit(8)
        .collect(Collectors.joining(" "));
  }
}
