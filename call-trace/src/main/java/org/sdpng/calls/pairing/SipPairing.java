package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Label;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;

/**
 * Pairs the offers and answers of one Call-ID, hop by hop, by the patterns of RFC 6337 section 2.2.
 */
final class SipPairing {
  private static final Set<String> OFFERING = Set.of("INVITE", "UPDATE", "PRACK");

  /** Responses after which the same offer is simply sent again. */
  private static final Set<Integer> RETRIED = Set.of(401, 407, 422);

  /** A request on one hop, and its responses. */
  private static final class Transaction {
    /** Null if the input lacks the request, or its body. */
    final @Nullable Sighting request;

    final SipHead head;
    final List<PairedOffer> offers = new ArrayList<>(1);
    @Nullable Sighting failure;
    @Nullable Sighting success;

    Transaction(@Nullable Sighting request, SipHead head) {
      this.request = request;
      this.head = head;
    }

    @Nullable Sighting offer() {
      return request == null || request.body() == null ? null : request;
    }
  }

  private final Conversation call;

  /** The hops of each request. */
  private final Map<String, List<Transaction>> transactions = new LinkedHashMap<>();

  /** For each dialog, when it was confirmed. */
  private final Map<String, Long> confirmed = new HashMap<>();

  /** The requests whose body was an answer. */
  private final Set<String> answering = new HashSet<>();

  SipPairing(Conversation call) {
    this.call = call;
  }

  void pair() {
    for (Sighting sighting : call.sightings) {
      SipHead head = sighting.head();
      if (head.isRequest()) {
        request(sighting, head);
      } else if (OFFERING.contains(head.method()) && !answering.contains(head.transaction())) {
        response(sighting, head);
      }
    }
    List<List<Transaction>> all = List.copyOf(transactions.values());
    for (int i = 0; i < all.size(); i++) {
      settle(all.get(i), all.subList(i + 1, all.size()));
    }
    call.offers.sort(
        Comparator.comparingLong((PairedOffer offer) -> offer.offer.order())
            .thenComparingLong(
                offer -> offer.answer == null ? PairedOffer.NEVER : offer.answer.order()));
    Timeline.arrange(call, confirmed);
  }

  private void request(Sighting sighting, SipHead head) {
    if (head.method().endsWith("ACK") && answerLateOffer(sighting, head)) {
      answering.add(head.transaction());
    } else if (OFFERING.contains(head.method()) && !answering.contains(head.transaction())) {
      hopsOf(head).add(new Transaction(sighting.bodyUnseen() ? null : sighting, head));
    }
  }

  private List<Transaction> hopsOf(SipHead head) {
    return transactions.computeIfAbsent(head.transaction(), key -> new ArrayList<>(1));
  }

  /**
   * Takes an ACK or a PRACK as the answer to an offer in a response, and returns whether it is one.
   */
  private boolean answerLateOffer(Sighting sighting, SipHead head) {
    boolean ack = head.method().equals("ACK");
    PairedOffer best = null;
    for (Transaction invite :
        transactions.getOrDefault(
            head.fromTag() + " " + head.acknowledged() + " INVITE", List.of())) {
      // Without the INVITE, only an ACK shows that the response held an offer.
      boolean late = invite.offer() == null && (invite.request != null || ack);
      for (PairedOffer offer : late ? invite.offers : List.<PairedOffer>of()) {
        int distance = Math.abs(offer.depth + head.branches().size());
        if (offer.answer == null
            && offer.dialog.equals(head.dialog())
            && (best == null || distance < Math.abs(best.depth + head.branches().size()))) {
          best = offer;
        }
      }
    }
    if (best == null) {
      return false;
    }
    if (sighting.body() != null) {
      best.answer = sighting;
      best.failure = null;
    } else if (ack && !sighting.bodyUnseen() && confirmed.containsKey(head.dialog())) {
      best.failure = sighting;
    }
    return sighting.body() != null;
  }

  private void response(Sighting sighting, SipHead head) {
    Transaction transaction = transactionOf(sighting, head);
    if (head.status() >= 300) {
      transaction.failure =
          transaction.failure != null && isRefusal(transaction.failure)
              ? transaction.failure
              : sighting;
      return;
    }
    if (head.isSuccess()) {
      transaction.success = sighting;
      if (head.method().equals("INVITE")) {
        confirmed.putIfAbsent(head.dialog(), sighting.order());
      }
    }
    Body body = sighting.body();
    if (body == null) {
      return;
    }
    PairedOffer earlier = null;
    for (PairedOffer offer : transaction.offers) {
      earlier =
          offer.dialog.equals(head.dialog()) && offer.hop.equals(head.branches().get(0))
              ? offer
              : earlier;
    }
    Sighting offer = transaction.offer();
    if (offer != null) {
      if (earlier == null
          || !(isRepeated(body, earlier) || body.wholeness() == Body.Wholeness.CUT)) {
        answer(transaction, offer, sighting, earlier);
      }
    } else if (earlier == null
        || (earlier.answer == null
            && !earlier.offer.head().reliable()
            && earlier.offerBody() != body)) {
      // Section 3.1.2: the offer is in the first reliable response, and one before it is a preview.
      transaction.offers.remove(earlier);
      PairedOffer late =
          new PairedOffer(sighting, head.toTag(), head.transaction(), -head.branches().size());
      late.dialog = head.dialog();
      late.hop = head.branches().get(0);
      transaction.offers.add(late);
    }
  }

  /** After an UPDATE, some agents put their latest description in the INVITE's final response. */
  private boolean isRepeated(Body body, PairedOffer earlier) {
    SipHead first = earlier.answered().head();
    return body.saysTheSameAs(earlier.answerBody())
        || call.sightings.stream()
            .anyMatch(
                other ->
                    other.body() != null
                        && other.order() > earlier.answered().order()
                        && other.head().dialog().equals(earlier.dialog)
                        && other.head().senderTag().equals(first.senderTag())
                        && !other.head().method().equals("INVITE")
                        && body.saysTheSameAs(other.body()));
  }

  private static void answer(
      Transaction transaction, Sighting offer, Sighting answer, @Nullable PairedOffer earlier) {
    SipHead head = answer.head();
    PairedOffer paired =
        new PairedOffer(offer, head.fromTag(), head.transaction(), offer.head().branches().size());
    paired.answer = answer;
    paired.dialog = head.dialog();
    paired.hop = head.branches().get(0);
    paired.changedFrom = earlier;
    if (head.branches().indexOf(offer.head().branches().get(0)) > 0
        || offer.head().branches().indexOf(paired.hop) > 0) {
      paired.doubt =
          "the offer and the answer were seen on different sides of a proxy, which may have"
              + " rewritten them";
    }
    transaction.offers.add(paired);
  }

  /** Returns the hop that a response is on, or else the nearest one that the input has. */
  private Transaction transactionOf(Sighting response, SipHead head) {
    Transaction best = null;
    int bestRank = Integer.MAX_VALUE;
    for (Transaction hop : hopsOf(head)) {
      int via = head.branches().indexOf(hop.head.branches().get(0));
      boolean sameRoute =
          hop.request != null && hop.request.route().equals(response.route().reversed());
      int rank = 2 * (via < 0 ? head.branches().size() : via) + (sameRoute ? 0 : 1);
      if (rank <= bestRank) {
        best = hop;
        bestRank = rank;
      }
    }
    if (best == null) {
      best = new Transaction(null, head);
      hopsOf(head).add(best);
    }
    return best;
  }

  /** Adds what one request came to on all its hops. */
  private void settle(List<Transaction> hops, List<List<Transaction>> later) {
    boolean succeeded = hops.stream().anyMatch(hop -> hop.success != null);
    List<PairedOffer> offers = new ArrayList<>();
    Transaction nearest = null;
    Transaction refused = null;
    for (Transaction hop : hops) {
      for (PairedOffer offer : hop.offers) {
        offer.succeeded = succeeded;
        offer.effective = succeeded || hop.failure == null || hop.head.toTag().isEmpty();
        if (hop.request == null && offer.answer == null) {
          call.orphans.add(offer.offer);
        } else {
          offers.add(offer);
        }
      }
      if (hop.offer() != null) {
        nearest =
            nearest == null || hop.head.branches().size() < nearest.head.branches().size()
                ? hop
                : nearest;
        refused =
            hop.failure != null
                    && isRefusal(hop.failure)
                    && (refused == null
                        || hop.head.branches().size() > refused.head.branches().size())
                ? hop
                : refused;
      }
      if (hop.failure != null
          && confirmed.isEmpty()
          && hop.head.method().equals("INVITE")
          && (call.failure == null || hop.failure.order() > call.failure.order())) {
        call.failure = hop.failure;
      }
    }
    if (refused != null) {
      call.refusals.add(unanswered(refused, succeeded));
    }
    if (offers.isEmpty() && nearest != null && !isRetried(nearest, later)) {
      offers.add(
          refused != null
              ? call.refusals.get(call.refusals.size() - 1)
              : unanswered(nearest, succeeded));
    }
    call.offers.addAll(withoutCopies(offers));
  }

  private static PairedOffer unanswered(Transaction hop, boolean succeeded) {
    PairedOffer offer =
        new PairedOffer(
            Objects.requireNonNull(hop.offer()),
            hop.head.fromTag(),
            hop.head.transaction(),
            hop.head.branches().size());
    offer.dialog = hop.head.dialog();
    offer.failure = hop.failure != null ? hop.failure : hop.success;
    offer.succeeded = succeeded;
    return offer;
  }

  private static boolean isRetried(Transaction hop, List<List<Transaction>> later) {
    return hop.failure != null
        && RETRIED.contains(hop.failure.head().status())
        && later.stream()
            .flatMap(List::stream)
            .anyMatch(
                next ->
                    next.offer() != null
                        && next.head.method().equals(hop.head.method())
                        && next.head.fromTag().equals(hop.head.fromTag()));
  }

  private static boolean isRefusal(Sighting response) {
    return Label.isRefusal(response.head().status());
  }

  /**
   * Leaves out the hops that only pass an exchange on: those with the same descriptions as another,
   * and those between two relays, whose offer and answer no endpoint saw together.
   */
  private static List<PairedOffer> withoutCopies(List<PairedOffer> offers) {
    if (offers.size() < 2) {
      return offers;
    }
    Set<String> answered = new HashSet<>();
    Set<String> sure = new HashSet<>();
    for (PairedOffer offer : offers) {
      if (offer.answer != null) {
        answered.add(offer.dialog);
        sure.add(offer.doubt.isEmpty() ? offer.dialog : "\n");
      }
    }
    Map<List<Object>, PairedOffer> distinct = new LinkedHashMap<>();
    for (PairedOffer offer : offers) {
      if (offer.answer == null
          ? !answered.contains(offer.dialog)
          : offer.doubt.isEmpty() || !sure.contains(offer.dialog)) {
        distinct.putIfAbsent(
            offer.answer == null
                ? List.of(offer.dialog)
                : List.of(offer.dialog, offer.offerBody(), offer.answerBody()),
            offer);
      }
    }
    List<PairedOffer> kept = List.copyOf(distinct.values());
    return kept.stream()
        .filter(
            offer ->
                offer.answer == null
                    || !(kept.stream()
                            .anyMatch(
                                other ->
                                    other.dialog.equals(offer.dialog)
                                        && other.depth > offer.depth
                                        && other.offerBody() == offer.offerBody())
                        && kept.stream()
                            .anyMatch(
                                other ->
                                    other.dialog.equals(offer.dialog)
                                        && other.depth < offer.depth
                                        && other.answerBody() == offer.answerBody())))
        .toList();
  }
}
