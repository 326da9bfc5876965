package org.sdpng.negotiation.rules;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Our own credentials and candidates, when both sides use ICE (RFC 8839 section 4). */
public final class IceRule implements Rule {
  /** The user name fragment. */
  public static final KnownAttribute UFRAG = Vocabulary.row("ice-ufrag");

  /** The password. */
  public static final KnownAttribute PASSWORD = Vocabulary.row("ice-pwd");

  /** A candidate. */
  public static final KnownAttribute CANDIDATE = Vocabulary.row("candidate");

  private static final KnownAttribute OPTIONS = Vocabulary.row("ice-options");
  private static final KnownAttribute END = Vocabulary.row("end-of-candidates");
  private static final KnownAttribute REMOTE = Vocabulary.row("remote-candidates");
  private static final KnownAttribute MISMATCH = Vocabulary.row("ice-mismatch");

  /**
   * The option that only tells which edition its writer follows, and so needs no partner (section
   * 4.2.1.5).
   */
  private static final String EDITION = "ice2";

  IceRule() {}

  /** Returns whether ICE settles the addresses of a stream. */
  public static boolean isInUse(Transport one, Transport other) {
    return hasCredentials(one)
        && hasCredentials(other)
        && !one.has(MISMATCH)
        && !other.has(MISMATCH);
  }

  private static boolean hasCredentials(Transport end) {
    return end.has(UFRAG) && end.has(PASSWORD);
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(UFRAG, PASSWORD, OPTIONS, CANDIDATE, END, REMOTE, MISMATCH);
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (offered.isMulticast() || (hasCredentials(offered) && hasCredentials(local))) {
      return null;
    }
    if (local.isPlaceholder() && IpAddress.isUnspecified(local.address())) {
      return Reason.of(
          "ice-required",
          "the offer does not use ICE, and without ICE the local description has no address");
    }
    if (hasCredentials(offered) && (RuleTable.isWebRtc(offered) || hasNoPlace(offered))) {
      return Reason.of(
          "ice-required",
          "the offer cannot do without ICE, and the local description has no ICE credentials");
    }
    return Protocols.usesTcp(offered.protocol()) == Protocols.usesTcp(local.protocol())
        ? null
        : Refusals.differing(
            "ice-required",
            "only ICE can join " + offered.protocol() + " to " + local.protocol(),
            "profile",
            offered.protocol(),
            local.protocol());
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Transport carrier = own.carrier();
    LineEdits.remove(lines, MISMATCH);
    if (own.bundling() == Bundling.MEMBER || own.bundling() == Bundling.BUNDLE_ONLY) {
      List.of(CANDIDATE, END, REMOTE).forEach(row -> LineEdits.remove(lines, row));
      return;
    }
    if (!hasCredentials(carrier)
        && (carrier.has(UFRAG) || carrier.has(PASSWORD) || carrier.has(CANDIDATE))) {
      governs().forEach(row -> LineEdits.remove(lines, row));
      own.warnings()
          .warn(
              "incomplete-local",
              "ICE needs both ice-ufrag and ice-pwd, so the offer is made without it (RFC 8839"
                  + " section 5.4)");
    }
    Transport before = own.carrierEarlier().ours();
    if (before == null) {
      LineEdits.remove(lines, REMOTE);
    } else if (hasCredentials(before) && hasCredentials(carrier) && changes(before, carrier) == 1) {
      own.warnings()
          .warn(
              "ice-restart",
              "to restart ICE, change both ice-ufrag and ice-pwd in the local description (RFC 8839"
                  + " section 4.4.1.1.1)");
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offeredCarrier();
    Transport carrier = exchange.carrier();
    if (!hasCredentials(offered) || !hasCredentials(carrier) || offered.isMulticast()) {
      return;
    }
    lines.add(Objects.requireNonNull(carrier.first(UFRAG)));
    lines.add(Objects.requireNonNull(carrier.first(PASSWORD)));
    if (carrier.has(OPTIONS)) {
      Set<String> theirs = new HashSet<>(offered.words(OPTIONS, "list"));
      Set<String> options = new LinkedHashSet<>(carrier.words(OPTIONS, "list"));
      options.removeIf(option -> !theirs.contains(option) && !option.equals(EDITION));
      if (!options.isEmpty()) {
        lines.add(LineEdits.list(OPTIONS, options));
      }
    }
    if (Protocols.usesTcp(offered.protocol()) != Protocols.usesTcp(carrier.protocol())) {
      chooseDefault(exchange.offered(), carrier, Protocols.usesTcp(offered.protocol()), lines);
    }
    if (exchange.own().bundling() != Bundling.MEMBER) {
      boolean oneComponent =
          carrier.has(CANDIDATE) && (!offered.isRtp() || RtcpRule.multiplexes(exchange));
      for (Feature candidate : carrier.all(CANDIDATE)) {
        if (!oneComponent || !"2".equals(candidate.attribute("component"))) {
          lines.add(candidate);
        }
      }
      lines.addAll(carrier.all(END));
      reportRestart(offered, carrier, exchange.own());
    }
  }

  /**
   * Section 4.3.2: the default destination is a candidate of the offered transport, or else none.
   */
  private static void chooseDefault(
      Transport offered, Transport carrier, boolean tcp, List<Feature> lines) {
    String address = carrier.address().contains(":") ? "::" : "0.0.0.0";
    int port = Ports.DISCARD;
    for (Feature candidate : carrier.all(CANDIDATE)) {
      String host = candidate.value().text();
      if ((tcp ? "tcp" : "udp").equalsIgnoreCase(candidate.attribute("transport"))
          && "1".equals(candidate.attribute("component"))
          && Objects.equals(IpAddress.family(host), IpAddress.family(address))
          && port == Ports.DISCARD) {
        address = host;
        port = Words.number(candidate.attributes().getOrDefault("port", ""), 65535);
      }
    }
    AddressRule.move(
        lines, offered.portFeature(port), List.of(Feature.of(Elements.ADDRESS, address)));
  }

  private static void reportRestart(Transport offered, Transport carrier, OwnSection own) {
    Transport ours = own.carrierEarlier().ours();
    Transport theirs = own.carrierEarlier().theirs();
    if (ours == null || theirs == null || !isInUse(ours, theirs)) {
      return;
    }
    if (changes(theirs, offered) > 0 && changes(ours, carrier) < 2) {
      own.warnings()
          .warn(
              "ice-restart",
              "the offer restarts ICE, so the answer needs a new ice-ufrag and ice-pwd; put them in"
                  + " the local description and answer again (RFC 8839 section 4.4.2.1)");
    } else if (changes(theirs, offered) == 0 && changes(ours, carrier) > 0) {
      own.warnings()
          .warn(
              "ice-restart",
              "the local ICE credentials have changed, but only an offer can restart ICE (RFC 8839"
                  + " section 4.4.1.1.1)");
    }
  }

  private static int changes(Transport before, Transport now) {
    return (before.text(UFRAG).equals(now.text(UFRAG)) ? 0 : 1)
        + (before.text(PASSWORD).equals(now.text(PASSWORD)) ? 0 : 1);
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    lines.addAll(webRtc.all(UFRAG));
    lines.addAll(webRtc.all(PASSWORD));
    lines.addAll(webRtc.all(OPTIONS));
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    boolean attempted = answered.has(UFRAG) || answered.has(PASSWORD) || answered.has(CANDIDATE);
    if (!received.carries()) {
      return;
    }
    if (!offered.has(UFRAG)) {
      if (attempted && hasNoPlace(answered)) {
        violations.error(
            "not-offered",
            "c=",
            "the answer relies on ICE, which the offer does not use, and has no other address (RFC"
                + " 8839 section 4.3.2)");
      } else if (attempted) {
        violations.broken(
            "not-offered",
            UFRAG.line(),
            "the answer has ICE attributes, which the offer does not (RFC 8839 section 4.3.2)");
      }
    } else if (attempted && !hasCredentials(answered) && !answered.has(MISMATCH)) {
      violations.error(
          "ice-credentials",
          UFRAG.line(),
          "ICE needs both ice-ufrag and ice-pwd (RFC 8839 section 5.4)");
    } else if (!hasCredentials(answered) || answered.has(MISMATCH)) {
      String cause =
          answered.has(MISMATCH)
              ? "the answer has ice-mismatch, which switches ICE off"
              : "the answer does not use ICE";
      if (RuleTable.isWebRtc(offered) || hasNoPlace(offered)) {
        violations.error(
            "ice-missing",
            MISMATCH.line(),
            cause + ", and the offerer cannot do without it (RFC 8839 section 4.3.3)");
      } else if (answered.has(MISMATCH)) {
        violations.warning(
            "ice-missing",
            MISMATCH.line(),
            cause + "; something on the way changed the offer's address");
      }
    } else {
      checkCredential(UFRAG, answered, violations);
      checkCredential(PASSWORD, answered, violations);
    }
  }

  /** Browsers refuse a wrong length, but take some characters that the grammar lacks. */
  private static void checkCredential(
      KnownAttribute row, Transport answered, Violations violations) {
    Feature credential = Objects.requireNonNull(answered.first(row));
    String problem = row.problem(credential);
    if (problem != null) {
      String message = row.line() + " is malformed: " + problem + " (RFC 8839 section 5.4)";
      if (row.problem(
              Feature.of(row.element(), credential.value().text().replaceAll("[-=#_]", "x")))
          != null) {
        violations.brokenInWebRtc("ice-credentials", row.line(), message);
      } else {
        violations.broken("ice-credentials", row.line(), message);
      }
    }
  }

  private static boolean hasNoPlace(Transport end) {
    return end.port() == Ports.DISCARD && IpAddress.isUnspecified(end.address());
  }
}
