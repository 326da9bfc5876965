package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.Objects;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Our own SCTP port, in the offer's form: {@code sctp-port} (RFC 8841 section 10) or the older
 * {@code sctpmap}.
 */
public final class DataChannelRule implements Rule {
  /** The SCTP port in the older form, which is also the stream's format. */
  public static final KnownAttribute MAP = Vocabulary.row("sctpmap");

  private static final KnownAttribute PORT = Vocabulary.row("sctp-port");

  private static final String USUAL_PORT = "5000";
  private static final String CLOSED = "0";

  DataChannelRule() {}

  @Override
  public List<KnownAttribute> governs() {
    return List.of(PORT, MAP);
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    if (carriesChannels(own.local()) && !own.local().has(PORT) && !own.local().has(MAP)) {
      LineEdits.set(lines, PORT, USUAL_PORT);
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    Transport local = exchange.local();
    if (!carriesChannels(offered)) {
      return;
    }
    String stated = local.text(local.has(PORT) ? PORT : MAP);
    String port = stated.isEmpty() ? USUAL_PORT : stated;
    if (offered.has(MAP) && !offered.has(PORT)) {
      lines.add(
          Objects.requireNonNullElse(local.first(MAP), offered.all(MAP).get(0))
              .withValue(Value.of(port)));
      return;
    }
    // Port 0 closes the association, and the answer must say so too.
    boolean closed = offered.text(PORT).equals(CLOSED);
    lines.add(Feature.of(PORT.element(), closed ? CLOSED : port));
    Transport ours = exchange.own().earlier().ours();
    Transport theirs = exchange.own().earlier().theirs();
    if (!closed
        && ours != null
        && theirs != null
        && theirs.has(PORT)
        && !theirs.text(PORT).equals(offered.text(PORT))
        && ours.text(PORT).equals(port)) {
      exchange
          .own()
          .warnings()
          .warn(
              "sctp-port-unchanged",
              "the offer has a new sctp-port, so the local description needs one too (RFC 8841"
                  + " section 10.3)");
    }
  }

  @Override
  public void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {
    if (webRtc.size() > 0) {
      lines.addAll(shown.all(PORT));
      lines.addAll(shown.all(MAP));
    }
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (!offered.has(PORT) || !carriesChannels(offered)) {
      return;
    }
    if (!answered.has(PORT) && !answered.has(MAP)) {
      violations.error(
          "sctp-port-missing",
          null,
          "an accepted data channel needs an sctp-port (RFC 8841 section 10.3)");
    } else if (offered.text(PORT).equals(CLOSED) && !answered.text(PORT).equals(CLOSED)) {
      violations.error(
          "sctp-port-mismatch",
          PORT.line(),
          "sctp-port:0 closes the association, and must be answered with 0 (RFC 8841 section"
              + " 10.3)");
    }
  }

  private static boolean carriesChannels(Transport end) {
    return !end.isRtp() && Protocols.isDataChannel(end.protocol());
  }
}
