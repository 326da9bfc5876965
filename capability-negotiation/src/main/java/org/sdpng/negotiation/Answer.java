package org.sdpng.negotiation;

import java.util.function.Supplier;
import org.sdpng.model.Description;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.offeranswer.Answering;

/** An answer, its reasons, and the call once it is sent. Immutable and thread-safe. */
public final class Answer {
  private final Answering answering;
  private final Supplier<Negotiator> next;

  Answer(Answering answering, Supplier<Negotiator> next) {
    this.answering = answering;
    this.next = next;
  }

  /** Returns the answer to send. */
  public Description description() {
    return answering.answer();
  }

  /** Returns whether the offer wanted to use some stream, and the answer refuses them all. */
  public boolean refusesAll() {
    return answering.refusesAll();
  }

  /**
   * Works out what became of each offered stream and format. The parties are {@code offer} and
   * {@code local}.
   */
  public Explanation explain() {
    return answering.tables().explanation();
  }

  /** As {@link #explain()}, but made short for a person. */
  public Outline outline() {
    return answering.tables().outline();
  }

  /**
   * Works out the call as it stands once the answer is sent. To turn the offer down instead, as SIP
   * does with 488, go on with the negotiator that made this answer.
   */
  public Negotiator negotiator() {
    return next.get();
  }
}
