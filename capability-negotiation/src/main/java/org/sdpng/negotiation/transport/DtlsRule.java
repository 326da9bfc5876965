package org.sdpng.negotiation.transport;

import java.util.List;
import java.util.Locale;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.vocabulary.Elements;

/**
 * Our own fingerprint, and who opens the connection (RFC 4145 section 4.1, RFC 8842 section 5.3).
 */
final class DtlsRule implements TransportRule {
  private static final String ACTIVE = "active";
  private static final String PASSIVE = "passive";
  private static final String HOLD = "holdconn";

  @Override
  public List<QName> governs() {
    return List.of(Elements.FINGERPRINT, Elements.SETUP, Elements.TLS_ID, Elements.CONNECTION);
  }

  @Override
  public @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    if (Keying.isRequired(offered) && Keying.between(offered, local) == Keying.NONE) {
      String theirs = Keying.describe(offered);
      String ours = Keying.describe(local);
      String message =
          offered.protocol()
              + " needs keys of one kind on both sides; the offer has "
              + theirs
              + ", local has "
              + ours;
      return TransportRules.differing("no-common-keying", message, "keying", theirs, ours);
    }
    return null;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    Endpoint offered = exchange.offered();
    Endpoint local = exchange.source(Elements.FINGERPRINT);
    boolean dtls = Keying.between(offered, exchange.local()) == Keying.DTLS;
    boolean tcp = offered.protocol().regionMatches(true, 0, "TCP", 0, 3);
    if (dtls) {
      answer.addAll(local.all(Elements.FINGERPRINT));
      answer.addAll(offered.has(Elements.TLS_ID) ? local.all(Elements.TLS_ID) : List.of());
    }
    if (dtls || (tcp && offered.has(Elements.SETUP))) {
      answer.add(
          Feature.of(Elements.SETUP, role(role(offered), role(local), earlierRole(exchange))));
    }
    if (offered.has(Elements.CONNECTION)) {
      boolean known =
          exchange.previous() != null || local.text(Elements.CONNECTION).equals("existing");
      answer.add(
          Feature.of(
              Elements.CONNECTION,
              known && offered.text(Elements.CONNECTION).equals("existing") ? "existing" : "new"));
    }
  }

  /**
   * The offer may leave no choice. Otherwise the local role is taken, then the earlier one, then
   * active.
   */
  private static String role(String offered, String local, String earlier) {
    if (offered.equals(HOLD) || local.equals(HOLD)) {
      return HOLD;
    }
    if (!offered.equals("actpass")) {
      return offered.equals(PASSIVE) ? ACTIVE : PASSIVE;
    }
    if (local.equals(ACTIVE) || local.equals(PASSIVE)) {
      return local;
    }
    return earlier;
  }

  /**
   * A running association keeps its roles (RFC 8842 section 5.3). If we offered last, the answer
   * settled ours.
   */
  private static String earlierRole(Exchange exchange) {
    Endpoint ours = exchange.previous();
    Endpoint theirs = exchange.previousRemote();
    if (ours != null && role(ours).equals("actpass")) {
      return theirs != null && role(theirs).equals(ACTIVE) ? PASSIVE : ACTIVE;
    }
    return ours != null && role(ours).equals(PASSIVE) ? PASSIVE : ACTIVE;
  }

  private static String role(Endpoint endpoint) {
    return endpoint.text(Elements.SETUP).toLowerCase(Locale.ROOT);
  }

  @Override
  public void check(Endpoint offered, Endpoint answered, Violations violations) {
    if (Keying.isRequired(offered)
        && Keying.between(offered, answered) == Keying.NONE
        && (offered.has(Elements.FINGERPRINT) || offered.has(Elements.CRYPTO))) {
      violations.add(
          "keys-missing",
          "the offer has "
              + Keying.describe(offered)
              + ", but the answer has "
              + Keying.describe(answered));
    }
    if (offered.has(Elements.SETUP)
        && !answered.inherits(Elements.SETUP)
        && (answered.has(Elements.SETUP) || answered.has(Elements.FINGERPRINT))) {
      String answer = answered.has(Elements.SETUP) ? role(answered) : PASSIVE;
      if (!answer.equals(role(role(offered), answer, ACTIVE))) {
        violations.add(
            "setup-role",
            "setup:"
                + role(offered)
                + " cannot be answered with setup:"
                + answer
                + " (RFC 4145 section 4.1)");
      }
    }
  }
}
