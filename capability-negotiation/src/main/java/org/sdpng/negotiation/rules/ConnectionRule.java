package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Who opens a TCP connection or a DTLS association, and whether it goes on (RFC 4145, RFC 8842
 * section 5).
 */
public final class ConnectionRule implements Rule {
  static final KnownAttribute SETUP = Vocabulary.row("setup");
  private static final KnownAttribute CONNECTION = Vocabulary.row("connection");

  /** The role of the side that opens. */
  public static final String ACTIVE = "active";

  /** The role of the side that waits. */
  public static final String PASSIVE = "passive";

  private static final String EITHER = "actpass";
  private static final String HOLD = "holdconn";
  private static final String NEW = "new";
  private static final String EXISTING = "existing";

  ConnectionRule() {}

  /**
   * Returns the role that an answer takes, or "" where nothing is opened. Without the attribute it
   * waits (RFC 4145 section 4.1).
   */
  public static String answeredRole(Transport offered, Transport answered) {
    boolean opens =
        Keying.between(offered, answered) == Keying.DTLS || Protocols.usesTcp(offered.protocol());
    return !opens ? "" : answered.has(SETUP) ? role(answered) : PASSIVE;
  }

  /**
   * Returns the {@code setup} line of a new association, in answer to an end or, for null, in an
   * offer.
   */
  static Feature firstRole(@Nullable Transport offered) {
    return Feature.of(
        SETUP.element(),
        offered == null ? EITHER : role(offered).equals(ACTIVE) ? PASSIVE : ACTIVE);
  }

  /** Returns whether an offer leaves us only the role that we did not have. */
  static boolean mustChangeRole(Transport offered, Earlier earlier) {
    return offered.has(SETUP) && role(offered).equals(earlierRole(earlier));
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(SETUP, CONNECTION);
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (!offered.has(SETUP) && !local.has(SETUP)) {
      return null;
    }
    if (isDtls(offered, local) && role(offered).equals(HOLD)) {
      return Refusals.differing(
          "no-common-role", "DTLS has no use for setup:holdconn", "setup", HOLD, role(local));
    }
    boolean mustListen =
        Protocols.usesTcp(offered.protocol())
            && (!offered.has(SETUP) || role(offered).equals(ACTIVE))
            && !IceRule.isInUse(offered, local);
    return mustListen && role(local).equals(ACTIVE) && local.port() == Ports.DISCARD
        ? Refusals.differing(
            "no-common-role",
            "both sides only open connections, and local has no port to listen on",
            "setup",
            ACTIVE,
            ACTIVE)
        : null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    Transport carrier = own.carrier();
    if (isDtls(carrier, carrier)) {
      // RFC 8842 sections 5.2 and 5.5: the answerer picks the role.
      LineEdits.set(lines, SETUP, EITHER);
    }
    if (carrier.has(CONNECTION)) {
      Transport before = own.carrierEarlier().ours();
      boolean lasts =
          before != null
              && before.has(CONNECTION)
              && before.address().equals(carrier.address())
              && !role(before).equals(HOLD)
              && (before.port() == carrier.port() || before.port() == Ports.DISCARD)
              && DtlsRule.isUnchanged(before, carrier);
      LineEdits.set(
          lines, CONNECTION, lasts || (before == null && says(carrier, EXISTING)) ? EXISTING : NEW);
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offeredCarrier();
    Transport carrier = exchange.carrier();
    boolean goesOn =
        says(offered, EXISTING)
            && (exchange.own().carrierEarlier().ours() != null || says(carrier, EXISTING));
    if (Keying.between(offered, carrier) == Keying.DTLS
        || (offered.has(SETUP) && Protocols.usesTcp(offered.protocol()))) {
      lines.add(Feature.of(SETUP.element(), choose(offered, exchange.own(), goesOn)));
    }
    if (offered.has(CONNECTION)) {
      lines.add(Feature.of(CONNECTION.element(), goesOn ? EXISTING : NEW));
    }
  }

  /**
   * The offer may leave no choice. Otherwise a running association keeps its roles, and a new one
   * takes the local role.
   */
  private static String choose(Transport offered, OwnSection own, boolean goesOn) {
    Transport carrier = own.carrier();
    boolean dtls = isDtls(offered, carrier);
    String local = role(carrier);
    if (!dtls && (role(offered).equals(HOLD) || local.equals(HOLD))) {
      return HOLD;
    }
    if (!role(offered).equals(EITHER)) {
      return role(offered).equals(PASSIVE) ? ACTIVE : PASSIVE;
    }
    Earlier earlier = own.carrierEarlier();
    Transport ours = earlier.ours();
    Transport theirs = earlier.theirs();
    boolean running =
        ours != null
            && (dtls
                ? DtlsRule.isUnchanged(ours, carrier)
                    && (theirs == null || DtlsRule.isUnchanged(theirs, offered))
                : goesOn);
    String before = earlierRole(earlier);
    boolean fixed = local.equals(ACTIVE) || local.equals(PASSIVE);
    if (running && !before.isEmpty()) {
      return before;
    }
    // Nearly every answerer takes the active role, so ours was probably the other.
    String role = fixed ? local : running ? PASSIVE : before.isEmpty() ? ACTIVE : before;
    if (running && own.bundling() != Bundling.MEMBER) {
      own.warnings()
          .warn(
              "role-guessed",
              "our last offer left the setup role to the other side, so setup:"
                  + role
                  + " is a guess; give its answer with --previous-remote");
    }
    return role;
  }

  /**
   * Returns the role that we have had, or "" if that is not known. If we offered last, the answer
   * settled it.
   */
  private static String earlierRole(Earlier earlier) {
    Transport ours = earlier.ours();
    Transport theirs = earlier.theirs();
    String role = ours == null ? "" : role(ours);
    if (role.equals(EITHER) && theirs != null) {
      return role(theirs).equals(ACTIVE) ? PASSIVE : ACTIVE;
    }
    return role.equals(ACTIVE) || role.equals(PASSIVE) ? role : "";
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    lines.addAll(webRtc.all(SETUP));
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    String answer = answeredRole(offered, answered);
    if (!received.carries() || answer.isEmpty()) {
      return;
    }
    boolean dtls = isDtls(offered, answered);
    String offer = offered.has(SETUP) ? role(offered) : ACTIVE;
    String message =
        (offered.has(SETUP) ? "setup:" + offer : "an offer without setup is active, and")
            + " cannot be answered with "
            + (answered.has(SETUP) ? "setup:" + answer : "no setup, which is passive")
            + (dtls ? " (RFC 8842 section 5.3)" : " (RFC 4145 section 4.1)");
    boolean fits =
        answer.equals(HOLD)
            ? !dtls
            : !answer.equals(EITHER) && !answer.equals(offer) && !offer.equals(HOLD);
    // Old DTLS offers leave the attribute out and take either role; under ICE the candidates say
    // who opens TCP.
    boolean flows =
        (dtls ? !offered.has(SETUP) && answer.equals(ACTIVE) : IceRule.isInUse(offered, answered));
    if (!fits && !flows) {
      violations.error("setup-role", SETUP.line(), message);
    } else if (!fits) {
      violations.broken("setup-role", SETUP.line(), message);
    } else if (dtls && !answered.has(SETUP)) {
      violations.broken(
          "setup-role", null, "a DTLS answer must have a=setup (RFC 8842 section 5.3)");
    }
    if (says(answered, EXISTING) && !says(offered, EXISTING)) {
      violations.error(
          "connection-mismatch",
          CONNECTION.line(),
          "a new connection cannot be answered with connection:existing (RFC 4145 section 5.2)");
    }
  }

  /** TLS over TCP has fingerprints too, but follows the rules for TCP. */
  private static boolean isDtls(Transport offered, Transport other) {
    return Keying.between(offered, other) == Keying.DTLS
        && (Protocols.usesDtls(offered.protocol())
            || !Protocols.usesTcp(offered.protocol())
            || IceRule.isInUse(offered, other));
  }

  private static String role(Transport end) {
    return end.text(SETUP).toLowerCase(Locale.ROOT);
  }

  private static boolean says(Transport end, String connection) {
    return end.text(CONNECTION).equalsIgnoreCase(connection);
  }
}
