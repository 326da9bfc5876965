package org.sdpng.facade;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Input;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.GlareException;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.Offer;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.sdp.SessionDescription;

/**
 * Our side of one call, with SDP text in and out. It keeps the call's current {@link Negotiator}. A
 * step that throws changes nothing. Thread-safe.
 *
 * <pre>{@code
 * MediaSession call = Sdpng.session(local);
 * String answer = call.answer(offer);
 * AgreedStream audio = call.media().get(0);
 * String reInvite = call.hold();
 * call.receiveAnswer(body);
 * }</pre>
 */
public final class MediaSession {
  private static final Bridge BRIDGE = Bridge.standard().withCanonical(true);
  private static final SecureRandom IDS = new SecureRandom();

  private Negotiator negotiator;
  private List<Diagnostic> warnings;

  /** Whether the offer that is out holds or resumes the call. */
  private boolean changesHold;

  MediaSession(Negotiator negotiator, List<Diagnostic> warnings) {
    this.negotiator = negotiator;
    this.warnings = warnings;
  }

  /** The id fits the signed 64 bits of RFC 3264 section 5, with a bit to spare. */
  static MediaSession start(Result<Description> local) {
    return new MediaSession(
        Negotiator.of(local.value()).withSessionId(IDS.nextLong() >>> 2), local.diagnostics());
  }

  /**
   * Answers an offer, and puts the agreement in force.
   *
   * @throws GlareException if our own offer is still out; SIP replies 491
   * @throws SdpngException if the offer cannot be read, or with {@code nothing-in-common} and the
   *     reasons if no stream of it can be accepted; SIP replies 488
   */
  public String answer(String offer) {
    return answer(read(Input.of(offer, Limits.standard())));
  }

  /** As {@link #answer(String)}, for the bytes of a message's body. */
  public String answer(byte[] offer) {
    return answer(read(Input.of(offer, Limits.standard())));
  }

  /**
   * Makes a first offer, or the next one.
   *
   * @throws IllegalStateException if an offer is already out
   * @throws SdpngException if the formats need more payload types than there are
   */
  public synchronized String offer() {
    return offer(negotiator);
  }

  /**
   * As {@link #offer()}, and puts the call on hold. It stays so, whoever offers, until {@link
   * #resume()}.
   */
  public synchronized String hold() {
    return offer(negotiator.withHold(true));
  }

  /** As {@link #offer()}, and takes the call off hold. */
  public synchronized String resume() {
    return offer(negotiator.withHold(false));
  }

  /**
   * Takes the answer to our offer, and puts the agreement in force. The same answer may come again.
   *
   * @throws SdpngException if no offer is out, or the call cannot work or is unsafe with this
   *     answer
   */
  public void receiveAnswer(String answer) {
    receiveAnswer(read(Input.of(answer, Limits.standard())));
  }

  /** As {@link #receiveAnswer(String)}, for the bytes of a message's body. */
  public void receiveAnswer(byte[] answer) {
    receiveAnswer(read(Input.of(answer, Limits.standard())));
  }

  /** Withdraws our offer, if one is out, and any hold or resumption that it made. */
  public synchronized void rollback() {
    negotiator = negotiator.rollback().withHold(negotiator.isHeld() != changesHold);
    changesHold = false;
    warnings = List.of();
  }

  /**
   * Changes our codecs, addresses or keys, for the next offer or answer.
   *
   * @throws SdpngException if the description is refused
   */
  public synchronized void changeLocal(String description) {
    Result<Description> local = read(Input.of(description, Limits.standard()));
    negotiator = negotiator.withLocal(local.value());
    warnings = local.diagnostics();
  }

  /**
   * Returns what each stream in force sends and receives, and where; none before the first
   * agreement.
   */
  public synchronized List<AgreedStream> media() {
    return negotiator.media();
  }

  /** Returns the warnings and notes of the last step that succeeded. */
  public synchronized List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Returns the call as it stands, which later steps do not change. Each fork of an offer can go on
   * from it.
   */
  public synchronized Negotiator negotiator() {
    return negotiator;
  }

  private synchronized String answer(Result<Description> offer) {
    Result<Answer> answer = Results.then(offer, negotiator::answer);
    if (answer.value().refusesAll()) {
      throw nothingInCommon(answer);
    }
    Result<SessionDescription> sdp = Results.then(answer, made -> BRIDGE.toSdp(made.description()));
    negotiator = answer.value().negotiator();
    warnings = sdp.diagnostics();
    return sdp.value().toString();
  }

  private String offer(Negotiator from) {
    Result<Offer> offer = from.offer();
    Result<SessionDescription> sdp = Results.then(offer, made -> BRIDGE.toSdp(made.description()));
    changesHold = from.isHeld() != negotiator.isHeld();
    negotiator = offer.value().negotiator();
    warnings = sdp.diagnostics();
    return sdp.value().toString();
  }

  private synchronized void receiveAnswer(Result<Description> answer) {
    Result<Negotiator> next = Results.then(answer, negotiator::receiveAnswer);
    negotiator = next.value();
    changesHold = false;
    warnings = next.diagnostics();
  }

  private static Result<Description> read(Input input) {
    return BRIDGE.read(Inputs.single(input));
  }

  private static SdpngException nothingInCommon(Result<Answer> answer) {
    String reasons =
        answer.value().explain().sections().stream()
            .flatMap(
                section ->
                    Stream.ofNullable(section.reason())
                        .map(Reason::message)
                        .map(reason -> section.name() + ": " + reason))
            .collect(Collectors.joining("; "));
    List<Diagnostic> all = new ArrayList<>(answer.diagnostics());
    all.add(Diagnostic.error("nothing-in-common", "every stream is refused (" + reasons + ")"));
    return new SdpngException(all);
  }
}
