package org.sdpng.calls.pairing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;

/** An offer on one hop and in one dialog, and what became of it. Places are orders of sightings. */
public final class PairedOffer {
  public static final long NEVER = Long.MAX_VALUE;

  public final Sighting offer;

  /** What tells the offerer from the other party, on every hop. */
  public final String offerer;

  /** What the same offer has in common on every hop. */
  public final String transaction;

  /** How many hops it has come. */
  public final int depth;

  public String dialog = "";
  public @Nullable Sighting answer;

  /** The response that failed it, or the message that should have had the answer and has none. */
  public @Nullable Sighting failure;

  /** The exchange in which the same offer got another answer in the same dialog. */
  public @Nullable PairedOffer changedFrom;

  /** Whether only origin and order pair it with its answer. */
  public boolean guessed;

  /** Why a fault in the exchange may not be one that the call had, or "". */
  public String doubt = "";

  /**
   * Whether the exchange was in force at some time; a re-INVITE that fails takes its early answer
   * back.
   */
  public boolean effective = true;

  /** Whether its request succeeded on some hop or fork. */
  public boolean succeeded;

  /** The same exchange on every hop, this one included, from the caller's side on. */
  public List<PairedOffer> hops = List.of(this);

  /** The exchange before it on the same hop of its dialog. */
  public @Nullable PairedOffer previous;

  public long offeredAt;
  public long answeredAt = NEVER;

  /** When its dialog was confirmed, and early media ended. */
  public long confirmedAt = NEVER;

  /** When a party began to end or change it. */
  public long unsettledAt = NEVER;

  public long endedAt = NEVER;

  /** The topmost Via of the answer, which tells hops apart. */
  String hop = "";

  PairedOffer(Sighting offer, String offerer, String transaction, int depth) {
    this.offer = offer;
    this.offerer = offerer;
    this.transaction = transaction;
    this.depth = depth;
    this.offeredAt = offer.order();
  }

  public Body offerBody() {
    return Objects.requireNonNull(offer.body());
  }

  /** Returns the message with the answer, of an offer that is known to have one. */
  public Sighting answered() {
    return Objects.requireNonNull(answer);
  }

  public Body answerBody() {
    return Objects.requireNonNull(answered().body());
  }

  /** Returns the message that answered it or failed it, or null. */
  public @Nullable Sighting reply() {
    return answer != null ? answer : failure;
  }
}
