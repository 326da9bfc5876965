package org.sdpng.negotiation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.offeranswer.Answering;
import org.sdpng.negotiation.offeranswer.History;
import org.sdpng.negotiation.offeranswer.Local;
import org.sdpng.negotiation.offeranswer.Offering;
import org.sdpng.negotiation.offeranswer.Policy;
import org.sdpng.negotiation.streams.Session;

/**
 * One endpoint's side of a call under RFC 3264 and section 5.3 of the draft. Immutable and
 * thread-safe: each step gives the negotiator for the next, and a step that fails changes nothing.
 * The local description is prepared once, so one idle negotiator can start any number of calls.
 *
 * <pre>{@code
 * Answer answer = Negotiator.of(local).answer(offer).value();
 * send(answer.description());
 * Negotiator call = answer.negotiator();
 * }</pre>
 *
 * <pre>
 *            offer                    receiveAnswer
 *   IDLE --------------> OFFER_SENT --------------> AGREED --+
 *    | ^                  |    | ^                   | ^ ^   | answer
 *    | +---- rollback ----+    | +------ offer ------+ | +---+
 *    |                         +------- rollback ------+
 *    +----------------------- answer ------------------^
 * </pre>
 */
public final class Negotiator {
  /** Where a call stands. */
  public enum State {
    /** Nothing has been agreed, and no offer is out. */
    IDLE,
    /** Our offer waits for its answer. An earlier agreement stays in force meanwhile. */
    OFFER_SENT,
    /** An exchange is complete, and either side may offer again. */
    AGREED
  }

  /** Whose order of formats an answer keeps. */
  public enum Preference {
    /** The offer's, as RFC 3264 section 6.1 recommends. */
    OFFER,
    /** The local description's. */
    LOCAL
  }

  private final Local local;
  private final Policy policy;
  private final History history;
  private final @Nullable Agreement agreement;

  private Negotiator(Local local, Policy policy, History history, @Nullable Agreement agreement) {
    this.local = local;
    this.policy = policy;
    this.history = history;
    this.agreement = agreement;
  }

  /**
   * Returns an idle negotiator for an endpoint's own capabilities, addresses and keys, written as
   * the offer or answer that it would make.
   *
   * @throws SdpngException if references form a cycle, or a standard limit is passed
   */
  public static Negotiator of(Description local) {
    return of(local, Limits.standard());
  }

  /**
   * Returns an idle negotiator that works under other limits, from the local description on.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public static Negotiator of(Description local, Limits limits) {
    return new Negotiator(
        new Local(local, Settings.standard().with(limits)),
        new Policy(false, false, false),
        History.NONE,
        null);
  }

  /** Returns this call with another local description, which the next offer or answer follows. */
  public Negotiator withLocal(Description description) {
    return new Negotiator(new Local(description, local.settings()), policy, history, agreement);
  }

  /** Returns this call with one more format rule, which replaces any for the same encodings. */
  public Negotiator withRule(FormatRule rule) {
    return new Negotiator(
        new Local(local.description(), local.settings().with(List.of(rule))),
        policy,
        history,
        agreement);
  }

  /**
   * Returns this call with answers that keep only one codec and its helpers, or all common ones.
   */
  public Negotiator withSingleCodec(boolean single) {
    return new Negotiator(
        local, new Policy(single, policy.localOrder(), policy.hold()), history, agreement);
  }

  /** Returns this call with answers in the offer's order or in the local one. */
  public Negotiator withPreference(Preference preference) {
    return new Negotiator(
        local,
        new Policy(policy.single(), preference == Preference.LOCAL, policy.hold()),
        history,
        agreement);
  }

  /**
   * Returns this call on hold or resumed, as its next offers and answers will say (RFC 3264 section
   * 8.4).
   */
  public Negotiator withHold(boolean hold) {
    return new Negotiator(
        local, new Policy(policy.single(), policy.localOrder(), hold), history, agreement);
  }

  /**
   * Returns a negotiator that carries on a call from the last offer or answer that this endpoint
   * sent in it. It is {@link State#AGREED}, but has no {@link #agreement()} until the next
   * exchange.
   */
  public Negotiator withPrevious(Description sent) {
    return new Negotiator(local, policy, History.NONE.agreed(read(sent), null), null);
  }

  /** Returns where the call stands. */
  public State state() {
    if (history.pending()) {
      return State.OFFER_SENT;
    }
    return history.inForce() == null ? State.IDLE : State.AGREED;
  }

  /** Returns the agreement in force. */
  public Optional<Agreement> agreement() {
    return Optional.ofNullable(agreement);
  }

  /**
   * Makes a first offer, or the next one.
   *
   * @throws IllegalStateException if an offer is already out
   * @throws SdpngException if the formats need more payload types than there are
   */
  public Result<Offer> offer() {
    if (history.pending()) {
      throw new IllegalStateException(
          "an offer is already out; wait for its answer, or roll it back");
    }
    Description offer = Offering.offer(local, policy, history);
    return new Result<>(
        new Offer(offer, new Negotiator(local, policy, history.offered(read(offer)), agreement)),
        List.of());
  }

  /**
   * Answers an offer. There is an answer even when every stream is refused.
   *
   * @throws GlareException if our own offer is still out
   * @throws SdpngException if the offer has fewer streams than the call, or passes a limit
   */
  public Result<Answer> answer(Description offer) {
    if (history.pending()) {
      throw new GlareException();
    }
    Answering answering = new Answering(offer, local, policy, history);
    return new Result<>(new Answer(answering, () -> after(answering)), answering.diagnostics());
  }

  /**
   * Takes the answer to our offer, and returns the call with the new agreement in force.
   *
   * @throws SdpngException with every rule that the answer breaks, or if no offer is out; this
   *     negotiator then still waits, and can be rolled back
   */
  public Result<Negotiator> receiveAnswer(Description answer) {
    Session offer = history.lastSent();
    if (offer == null || !history.pending()) {
      throw new SdpngException("unexpected-answer", "an answer arrived, but no offer is out");
    }
    Session theirs = read(answer);
    Result<Agreement> checked = new AnswerCheck(offer, theirs, local.settings().limits()).run();
    if (!checked.value().isValid()) {
      throw new SdpngException(checked.value().violations());
    }
    return new Result<>(
        new Negotiator(local, policy, history.agreed(offer, theirs), checked.value()),
        checked.diagnostics());
  }

  /**
   * Withdraws our offer, if one is out. The last agreement stays in force, and the offer's version
   * is not used again.
   */
  public Negotiator rollback() {
    return new Negotiator(local, policy, history.withdrawn(), agreement);
  }

  private Negotiator after(Answering answering) {
    Session ours = read(answering.answer());
    Agreement agreed =
        new AnswerCheck(answering.offer(), ours, local.settings().limits()).run().value();
    return new Negotiator(local, policy, history.agreed(ours, answering.offer()), agreed);
  }

  private Session read(Description description) {
    return Session.remote(description, local.settings());
  }
}
