package org.sdpng.negotiation.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.CryptoLine;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One valid offered {@code crypto} line is taken, with its tag and suite and a key that is ours
 * alone (RFC 4568 section 7.1).
 */
public final class SdesRule implements Rule {
  /** A suite and its keys. */
  public static final KnownAttribute CRYPTO = Vocabulary.row("crypto");

  private static final int SUITES_SHOWN = 8;

  /** How many of our lines for one suite are tried for each offered one. */
  private static final int LINES_TRIED = 8;

  SdesRule() {}

  /** Returns the offered line that an answered one takes up, or null. */
  public static @Nullable CryptoLine offeredFor(Transport offered, CryptoLine answered) {
    return lines(offered).stream()
        .filter(line -> line.tag().equals(answered.tag()) && line.terms().equals(answered.terms()))
        .findFirst()
        .orElse(null);
  }

  /** Returns our line that answers the first of some offered ones that can be, or null. */
  static @Nullable Feature choose(List<Feature> offered, Transport local) {
    Set<String> theirKeys = keys(offered.stream().map(CryptoLine::of).toList());
    Map<String, List<Feature>> ours = new HashMap<>();
    for (Feature feature : local.all(CRYPTO)) {
      CryptoLine line = CryptoLine.of(feature);
      if (line.problem() == null && line.masterKeys().stream().noneMatch(theirKeys::contains)) {
        ours.computeIfAbsent(line.terms(), unused -> new ArrayList<>(1)).add(feature);
      }
    }
    for (Feature feature : offered) {
      CryptoLine line = CryptoLine.of(feature);
      List<Feature> candidates =
          line.problem() == null ? ours.getOrDefault(line.terms(), List.of()) : List.of();
      for (Feature own : candidates.subList(0, Math.min(candidates.size(), LINES_TRIED))) {
        CryptoLine answered = CryptoLine.of(own);
        if (line.unknownParameter(answered) == null && answered.unknownParameter(line) == null) {
          return own.withAttribute("tag", line.tag()).withOptional(false);
        }
      }
    }
    return null;
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(CRYPTO);
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (!Keying.isRequired(offered)
        || Keying.between(offered, local) != Keying.SDES
        || choose(offered.all(CRYPTO), local) != null) {
      return null;
    }
    Map<String, CryptoLine> ours = new HashMap<>();
    lines(local).forEach(line -> ours.putIfAbsent(line.terms(), line));
    for (CryptoLine line : lines(offered)) {
      CryptoLine own = ours.get(line.terms());
      if (own != null) {
        return Reason.of("unusable-key", whyUnusable(line, own));
      }
    }
    String theirs = suites(offered);
    return Refusals.differing(
        "no-common-suite",
        "no crypto suite is common: the offer has " + theirs + ", local has " + suites(local),
        "crypto",
        theirs,
        suites(local));
  }

  private static String whyUnusable(CryptoLine offered, CryptoLine own) {
    String unknown = offered.unknownParameter(own);
    if (offered.problem() != null || unknown != null) {
      return "the offer's crypto line "
          + offered.tag()
          + " is invalid: "
          + (unknown != null
              ? "it has the unknown session parameter " + Printable.quote(unknown)
              : offered.problem());
    }
    String ours = own.unknownParameter(offered);
    if (ours != null) {
      return "the local crypto line "
          + own.tag()
          + " has the session parameter "
          + Printable.quote(ours)
          + ", which the offerer may not know";
    }
    return own.problem() != null
        ? "the local crypto line " + own.tag() + " is invalid: " + own.problem()
        : "the local key is one of the offer's, and each side needs its own";
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Set<String> tags = new HashSet<>();
    int[] spare = {1};
    LineEdits.change(
        lines,
        CRYPTO,
        feature -> {
          CryptoLine line = CryptoLine.of(feature);
          if (line.problem() != null && own.bundling() != Bundling.MEMBER) {
            own.warnings()
                .warn(
                    "incomplete-local",
                    "the local crypto line "
                        + line.tag()
                        + " is invalid, and will be refused: "
                        + line.problem());
          }
          String tag = line.tag();
          while (!tags.add(tag)) {
            tag = Integer.toString(spare[0]++);
          }
          return feature.withAttribute("tag", tag);
        });
    reportMove(own);
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offeredCarrier();
    Feature chosen =
        Keying.between(offered, exchange.carrier()) == Keying.SDES
            ? choose(offered.all(CRYPTO), exchange.carrier())
            : null;
    if (chosen != null) {
      lines.add(chosen);
      reportMove(exchange.own());
    }
  }

  private static void reportMove(OwnSection own) {
    Transport before = own.carrierEarlier().ours();
    Transport now = own.carrier();
    if (before != null
        && own.bundling() != Bundling.MEMBER
        && !now.has(IceRule.UFRAG)
        && (before.port() != now.port() || !before.address().equals(now.address()))
        && !Collections.disjoint(keys(lines(before)), keys(lines(now)))) {
      own.warnings()
          .warn(
              "key-reused",
              "the stream has moved to another address or port, so the local description needs a"
                  + " new key (RFC 4568 section 7.1.4)");
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    List<CryptoLine> lines = lines(received.answered());
    if (lines.isEmpty()
        || !received.carries()
        || Protocols.isEncrypted(offered.protocol())
                != Protocols.isEncrypted(received.answered().protocol())
            && !offered.has(CRYPTO)) {
      return;
    }
    if (Keying.between(offered, received.answered()) != Keying.SDES) {
      // Where keys are needed and none are common, that is the fault.
      if (!Keying.isRequired(offered)
          || Keying.between(offered, received.answered()) != Keying.NONE) {
        violations.brokenInWebRtc(
            "crypto-mismatch",
            CRYPTO.line(),
            offered.has(CRYPTO)
                ? "the answer takes both a=crypto and a=fingerprint, and must take one"
                : "the answer has a=crypto, which the offer does not");
      }
      return;
    }
    CryptoLine line = lines.get(0);
    CryptoLine taken = offeredFor(offered, line);
    String unknown = line.unknownParameter(taken == null ? line : taken);
    if (lines.size() > 1) {
      violations.error(
          "crypto-mismatch",
          CRYPTO.line(),
          "an answer takes exactly one crypto line, not "
              + lines.size()
              + " (RFC 4568 section 5.1.2)");
    } else if (taken == null) {
      violations.error(
          "crypto-mismatch",
          CRYPTO.line(),
          "the offer has no crypto line with tag "
              + line.tag()
              + " and suite "
              + line.terms()
              + " (RFC 4568 section 5.1.2)");
    } else if (line.problem() != null || taken.problem() != null) {
      violations.error(
          "unusable-key",
          CRYPTO.line(),
          (line.problem() != null
                  ? "the answer's crypto line is invalid: " + line.problem()
                  : "the offered crypto line that the answer takes is invalid: " + taken.problem())
              + " (RFC 4568 section 6.1)");
    } else if (unknown != null) {
      violations.error(
          "unusable-key",
          CRYPTO.line(),
          "the answer's crypto line has the unknown session parameter "
              + Printable.quote(unknown)
              + " (RFC 4568 section 6.3.7)");
    } else if (!offered.isMulticast()
        && !Collections.disjoint(keys(lines(offered)), line.masterKeys())) {
      violations.error(
          "key-reused",
          CRYPTO.line(),
          "the answer uses the offerer's key, which breaks SRTP's secrecy (RFC 4568 section"
              + " 7.1.2)");
    }
  }

  private static List<CryptoLine> lines(Transport end) {
    return end.all(CRYPTO).stream().map(CryptoLine::of).toList();
  }

  private static Set<String> keys(List<CryptoLine> lines) {
    return lines.stream().flatMap(line -> line.masterKeys().stream()).collect(Collectors.toSet());
  }

  private static String suites(Transport end) {
    return lines(end).stream()
        .map(CryptoLine::terms)
        .distinct()
        .limit(SUITES_SHOWN)
        .collect(Collectors.joining(" "));
  }
}
