package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Fingerprints;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * That both sides have keys of one kind, and our own fingerprint and association (RFC 8122, RFC
 * 8842 section 5).
 */
public final class DtlsRule implements Rule {
  /** A certificate's fingerprint. */
  public static final KnownAttribute FINGERPRINT = Vocabulary.row("fingerprint");

  private static final KnownAttribute ID = Vocabulary.row("tls-id");

  DtlsRule() {}

  /** Returns whether an end still stands for the association that it had (section 3.1). */
  static boolean isUnchanged(Transport before, Transport now) {
    return prints(before).equals(prints(now))
        && (!before.has(ID) || !now.has(ID) || before.text(ID).equals(now.text(ID)));
  }

  private static Set<String> prints(Transport end) {
    return end.all(FINGERPRINT).stream()
        .map(print -> print.value().text().toUpperCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  @Override
  public List<KnownAttribute> governs() {
    return Stream.concat(Stream.of(FINGERPRINT, ID), Keying.PASSED_ON.stream()).toList();
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (Keying.isRequired(offered) && Keying.between(offered, local) == Keying.NONE) {
      String theirs = Keying.describe(offered);
      String ours = Keying.describe(local);
      return Refusals.differing(
          "no-common-keying",
          offered.protocol()
              + " needs keys of one kind on both sides; the offer has "
              + theirs
              + ", local has "
              + ours,
          "keying",
          theirs,
          ours);
    }
    return null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Transport carrier = own.carrier();
    if (own.bundling() == Bundling.MEMBER) {
      return;
    }
    if (Keying.isRequired(own.local()) && !Keying.isKeyed(carrier)) {
      own.warnings()
          .warn(
              "incomplete-local",
              own.local().protocol()
                  + " needs "
                  + (Protocols.usesDtls(own.local().protocol())
                      ? "a=fingerprint"
                      : "a=crypto or a=fingerprint")
                  + ", which the local description lacks");
    }
    Transport before = own.carrierEarlier().ours();
    if (before != null
        && before.has(ID)
        && before.text(ID).equals(carrier.text(ID))
        && !isUnchanged(before, carrier)) {
      reportStaleId(own);
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offeredCarrier();
    Transport carrier = exchange.carrier();
    Keying keying = Keying.between(offered, carrier);
    if (keying == Keying.OTHER) {
      Keying.PASSED_ON.stream().filter(offered::has).forEach(row -> lines.addAll(carrier.all(row)));
    }
    if (keying != Keying.DTLS) {
      return;
    }
    lines.addAll(carrier.all(FINGERPRINT));
    if (!offered.has(ID) || !carrier.has(ID)) {
      return;
    }
    lines.add(Objects.requireNonNull(carrier.first(ID)));
    Earlier earlier = exchange.own().carrierEarlier();
    Transport ours = earlier.ours();
    Transport theirs = earlier.theirs();
    if (ours != null
        && ours.text(ID).equals(carrier.text(ID))
        && exchange.own().bundling() != Bundling.MEMBER
        && (!isUnchanged(ours, carrier)
            || (theirs != null && !isUnchanged(theirs, offered))
            || ConnectionRule.mustChangeRole(offered, earlier))) {
      reportStaleId(exchange.own());
    }
  }

  private static void reportStaleId(OwnSection own) {
    own.warnings()
        .warn(
            "tls-id-unchanged",
            "a new DTLS association begins, so the local description needs a new tls-id (RFC 8842"
                + " section 5)");
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    lines.addAll(webRtc.all(FINGERPRINT));
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    // A change between clear and encrypted is the fault, and is reported as that.
    if (!received.carries()
        || (Keying.isRequired(offered) && !Protocols.isEncrypted(answered.protocol()))) {
      return;
    }
    Keying keying = Keying.between(offered, answered);
    boolean required =
        Keying.isRequired(offered) || (Keying.isRequired(answered) && Keying.isKeyed(offered));
    if (required
        && keying == Keying.NONE
        && (Keying.isKeyed(offered)
            || Keying.isKeyed(answered)
            || Protocols.usesDtls(offered.protocol()))) {
      violations.error(
          "keys-missing",
          null,
          "the offer has "
              + Keying.describe(offered)
              + ", but the answer has "
              + Keying.describe(answered));
    } else if (required && keying == Keying.NONE) {
      violations.warning(
          "keys-missing",
          null,
          offered.protocol()
              + " needs keys, and neither description has any; they must come some other way");
    }
    if (keying == Keying.DTLS
        && answered.all(FINGERPRINT).stream()
            .allMatch(print -> Fingerprints.problem(print) != null)) {
      violations.error(
          "keys-missing",
          FINGERPRINT.line(),
          "the answer's fingerprint can match no certificate: "
              + Fingerprints.problem(answered.all(FINGERPRINT).get(0))
              + " (RFC 8122 section 5)");
    }
    if (answered.has(ID) && !offered.has(ID)) {
      violations.broken(
          "not-offered",
          ID.line(),
          "the answer has tls-id, which the offer does not (RFC 8842 section 5.3)");
    }
  }
}
