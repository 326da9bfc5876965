package org.sdpng.negotiation.rules;

import java.util.List;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.TransportField;

/** Our own address and port, and the offer's protocol (RFC 3264 section 6.1). */
final class AddressRule implements Rule {
  static boolean governs(QName element) {
    TransportField field = TransportField.of(element);
    return field == TransportField.ADDRESS || field == TransportField.PORT;
  }

  /** Puts a port and addresses in place of those in some lines. */
  static void move(List<Feature> lines, Feature port, List<Feature> addresses) {
    lines.removeIf(line -> governs(line.element()));
    lines.addAll(0, addresses);
    lines.add(0, port);
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of();
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    move(lines, own.local().portFeature(own.carrier()), own.carrier().addresses());
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport place = exchange.offered().isMulticast() ? exchange.offered() : exchange.carrier();
    lines.add(exchange.offered().portFeature(place));
    lines.addAll(place.addresses());
  }

  @Override
  public void check(Received received, Violations violations) {
    checkProtocol(received.offered(), received.answered().protocol(), violations);
    if (!received.carries()) {
      return;
    }
    Transport offered = received.offered();
    Transport answered = received.answered();
    boolean ice = IceRule.isInUse(offered, answered);
    if (answered.port() < 0
        || (answered.address().isEmpty() && !ice && !answered.has(MessagingRule.PATH))) {
      String lacking = answered.port() < 0 ? "port" : "address";
      if (received.direction().receives()) {
        violations.error("no-address", null, "the answer gives no " + lacking + " to send to");
      } else {
        violations.broken(
            "no-address", null, "the answer gives no " + lacking + " (RFC 3264 section 6.1)");
      }
      return;
    }
    String theirs = IpAddress.family(offered.address());
    String ours = IpAddress.family(answered.address());
    if (!ice
        && theirs != null
        && ours != null
        && !theirs.equals(ours)
        && !IpAddress.isUnspecified(offered.address())
        && !IpAddress.isUnspecified(answered.address())) {
      violations.broken(
          "network-changed",
          "c=",
          "the offer's address is "
              + theirs
              + " and the answer's is "
              + ours
              + " (RFC 6157 section 4.1)");
    }
  }

  private static void checkProtocol(Transport offered, String answered, Violations violations) {
    if (offered.allowsProtocol(answered)) {
      return;
    }
    String change =
        "the protocol "
            + Printable.quote(offered.protocol())
            + " became "
            + Printable.quote(answered);
    // With keys on a clear profile, SRTP is the answerer's choice (RFC 8643).
    boolean optional =
        !Protocols.isEncrypted(offered.protocol())
            && Protocols.isEncrypted(answered)
            && (offered.has(SdesRule.CRYPTO) || offered.has(DtlsRule.FINGERPRINT));
    if (Protocols.isEncrypted(offered.protocol()) != Protocols.isEncrypted(answered) && !optional) {
      violations.error(
          "security-changed", "m=", change + "; a stream is encrypted on both sides or on neither");
    } else if ((optional && offered.isRtp())
        || Protocols.serves(offered.protocol(), answered)
        || Protocols.serves(answered, offered.protocol())) {
      violations.broken("protocol-changed", "m=", change + "; an answer keeps the offer's");
    } else {
      violations.error("protocol-changed", "m=", change + "; an answer keeps the offer's");
    }
  }
}
