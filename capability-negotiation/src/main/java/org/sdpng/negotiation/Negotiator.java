package org.sdpng.negotiation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.checking.AnswerCheck;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.offeranswer.Answering;
import org.sdpng.negotiation.offeranswer.History;
import org.sdpng.negotiation.offeranswer.Local;
import org.sdpng.negotiation.offeranswer.Offering;
import org.sdpng.negotiation.offeranswer.Policy;
import org.sdpng.negotiation.offeranswer.Revision;
import org.sdpng.negotiation.streams.MediaStream;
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
  private final @Nullable Completed completed;

  /** The exchange in force, and whether we made its offer. */
  private record Completed(Verdict verdict, boolean offered) {}

  private Negotiator(Local local, Policy policy, History history, @Nullable Completed completed) {
    this.local = local;
    this.policy = policy;
    this.history = history;
    this.completed = completed;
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
        new Local(local, Settings.standard().with(limits)), Policy.STANDARD, History.NONE, null);
  }

  /** Returns this call with another local description, which the next offer or answer follows. */
  public Negotiator withLocal(Description description) {
    return new Negotiator(new Local(description, local.settings()), policy, history, completed);
  }

  /** Returns this call with one more format rule, which replaces any for the same encodings. */
  public Negotiator withRule(FormatRule rule) {
    return new Negotiator(
        new Local(local.description(), local.settings().with(List.of(rule))),
        policy,
        history,
        completed);
  }

  /**
   * Returns this call with answers that keep only one codec and its helpers, or all common ones.
   */
  public Negotiator withSingleCodec(boolean single) {
    return with(
        new Policy(
            single, policy.localOrder(), policy.hold(), policy.strict(), policy.sessionId()));
  }

  /** Returns this call with answers in the offer's order or in the local one. */
  public Negotiator withPreference(Preference preference) {
    return with(
        new Policy(
            policy.single(),
            preference == Preference.LOCAL,
            policy.hold(),
            policy.strict(),
            policy.sessionId()));
  }

  /**
   * Returns this call on hold or resumed, as its next offers and answers will say (RFC 3264 section
   * 8.4).
   */
  public Negotiator withHold(boolean hold) {
    return with(
        new Policy(
            policy.single(), policy.localOrder(), hold, policy.strict(), policy.sessionId()));
  }

  /**
   * Returns this call with an answer refused for any rule that it breaks, or only if the call
   * cannot work or is unsafe.
   */
  public Negotiator withStrict(boolean strict) {
    return with(
        new Policy(
            policy.single(), policy.localOrder(), policy.hold(), strict, policy.sessionId()));
  }

  /**
   * Returns this call with a session id of its own in {@code o=}, in place of the local
   * description's. It counts for a call's first description; later ones keep that origin.
   *
   * @throws IllegalArgumentException if the id is negative
   */
  public Negotiator withSessionId(long id) {
    if (id < 0) {
      throw new IllegalArgumentException("a session id cannot be negative");
    }
    return with(
        new Policy(
            policy.single(),
            policy.localOrder(),
            policy.hold(),
            policy.strict(),
            Long.toString(id)));
  }

  /**
   * Returns a negotiator that carries on a call from the last offer or answer that this endpoint
   * sent in it. It is {@link State#AGREED}, but has no {@link #agreement()} until the next
   * exchange.
   */
  public Negotiator withPrevious(Description sent) {
    Session ours = Session.offer(sent, local.settings());
    return new Negotiator(local, policy, History.NONE.agreed(ours, ours, null), null);
  }

  /**
   * As {@link #withPrevious(Description)}, but with both descriptions of the last exchange,
   * whichever was the offer. Then the DTLS role, the other side's numbers and its ICE credentials
   * are known too.
   */
  public Negotiator withPrevious(Description sent, Description received) {
    Session ours = Session.offer(sent, local.settings());
    Session theirs = Session.offer(received, local.settings());
    return new Negotiator(
        local,
        policy,
        History.NONE.agreed(
            ours,
            check(ours, theirs.narrowed(MediaStream::actual), false).offerInUse(),
            check(theirs, ours.narrowed(MediaStream::actual), false).offerInUse()),
        null);
  }

  /** Returns where the call stands. */
  public State state() {
    if (history.pending()) {
      return State.OFFER_SENT;
    }
    return history.inForce() == null ? State.IDLE : State.AGREED;
  }

  /** Returns whether our offers and answers put the call on hold. */
  public boolean isHeld() {
    return policy.hold();
  }

  /** Returns the agreement in force. */
  public Optional<Agreement> agreement() {
    return Optional.ofNullable(completed).map(exchange -> exchange.verdict().agreement());
  }

  /**
   * Returns the streams of the agreement in force as we see them, whoever offered; none before the
   * first.
   */
  public List<AgreedStream> media() {
    return completed == null
        ? List.of()
        : completed.offered() ? completed.verdict().asOfferer() : completed.verdict().asAnswerer();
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
    Result<Description> offer = Offering.offer(local, policy, history);
    History next = history.offered(Session.offer(offer.value(), local.settings()));
    return new Result<>(
        new Offer(offer.value(), new Negotiator(local, policy, next, completed)),
        offer.diagnostics());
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
   * Takes the answer to our offer, and returns the call with the new agreement in force. The same
   * answer may come again, as in a 183 and then a 200, and changes nothing.
   *
   * @throws SdpngException with every fault that keeps the call from working or makes it unsafe, or
   *     if no offer is out; this negotiator then still waits, and can be rolled back
   */
  public Result<Negotiator> receiveAnswer(Description answer) {
    Session offer = history.lastSent();
    Session theirs = Session.actual(answer, local.settings());
    if (offer == null || !history.pending()) {
      Session known = completed != null && completed.offered() ? history.remote() : null;
      if (known != null && Revision.saysTheSame(known, theirs)) {
        return new Result<>(this, List.of());
      }
      throw new SdpngException(
          "unexpected-answer",
          known == null
              ? "an answer arrived, but no offer is out"
              : "our offer already has another answer; give each fork's to the negotiator that made"
                  + " the offer");
    }
    AnswerCheck check = check(offer, theirs, policy.strict());
    if (!check.errors().isEmpty()) {
      throw new SdpngException(check.errors());
    }
    return new Result<>(
        new Negotiator(
            local,
            policy,
            history.agreed(offer, check.offerInUse(), theirs),
            new Completed(new Verdict(check), true)),
        check.warnings());
  }

  /**
   * Withdraws our offer, if one is out. The last agreement stays in force, and the offer's version
   * is not used again.
   */
  public Negotiator rollback() {
    return new Negotiator(local, policy, history.withdrawn(), completed);
  }

  private Negotiator after(Answering answering) {
    Session ours = Session.actual(answering.answer(), local.settings());
    AnswerCheck check = check(answering.offer(), ours, false);
    return new Negotiator(
        local,
        policy,
        history.agreed(ours, ours, check.offerInUse()),
        new Completed(new Verdict(check), false));
  }

  private AnswerCheck check(Session offer, Session answer, boolean strict) {
    return new AnswerCheck(offer, answer, local.settings().limits(), strict);
  }

  private Negotiator with(Policy other) {
    return new Negotiator(local, other, history, completed);
  }
}
