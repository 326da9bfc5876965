package org.sdpng.calls.diagnosis;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sdpng.Diagnostic;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.pairing.Conversation;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.media.AgreedStream;

/** Puts one call through every check, and gives its verdict. */
final class CallDiagnosis {
  private static final int PRECONDITION_FAILURE = 580;

  private final Conversation call;
  private final CallReport report;
  private final Map<PairedOffer, Agreement> agreements = new IdentityHashMap<>();
  private final Map<PairedOffer, ExchangeCheck> checks = new IdentityHashMap<>();

  CallDiagnosis(Conversation call, TraceDiagnosis trace) {
    this.call = call;
    this.report = new CallReport(call, trace);
  }

  Call call() {

    for (PairedOffer offer : call.offers) {
      if (offer.answer != null) {
        ExchangeCheck check = new ExchangeCheck(offer, report);
        agreements.put(offer, check.run());
        checks.put(offer, check);
      }
    }
    MediaCheck media = new MediaCheck(report, agreements);
    List<OfferAnswer> shown = call.offers.stream().map(offer -> shown(offer, media)).toList();
    media.finish();
    new SequenceCheck(report).run();
    new AddressCheck(report).run();
    call.refusals.forEach(offer -> RefusedOffers.explain(offer, report));
    noteWhatIsMissing();
    noteUnmetPreconditions(shown);
    CallVerdict verdict = verdict();
    Sighting first = call.sightings.get(0);
    boolean response = first.sip() != null && !first.head().isRequest();
    return new Call(
        call.id,
        verdict,
        response ? report.receiver(first) : report.sender(first),
        response ? report.sender(first) : report.receiver(first),
        report.messages(),
        shown,
        report.findings());
  }

  private OfferAnswer shown(PairedOffer offer, MediaCheck media) {
    ExchangeCheck check = checks.get(offer);
    Sighting reply = offer.reply();
    return new OfferAnswer(
        report.sender(offer.offer),
        report.receiver(offer.offer),
        report.trace.numbered(offer.offerBody()),
        offer.answer == null ? null : report.trace.numbered(offer.answerBody()),
        report.message(offer.offer),
        reply == null ? null : report.message(reply),
        offer.guessed && offer.answer != null,
        Changes.of(offer, agreements, report),
        check == null ? List.of() : media.check(offer, check.streams()),
        check == null ? List.of() : check.faults());
  }

  private void noteWhatIsMissing() {
    for (Sighting sighting : call.sightings) {
      Body body = sighting.body();
      for (Diagnostic found : body == null ? List.<Diagnostic>of() : body.diagnostics()) {
        report.add(
            found.severity(),
            found.code(),
            "description "
                + report.trace.numbered(Objects.requireNonNull(body)).number()
                + ": "
                + found.message(),
            "",
            sighting,
            found.line());
      }
    }
    if (!call.orphans.isEmpty()) {
      report.note(
          "offer-missing",
          "the input lacks the request or offer that this description replies to, so it is not"
              + " checked",
          "capture or log the call from its start",
          call.orphans.get(0));
    }
    for (PairedOffer offer : call.offers) {
      Sighting reply = offer.answer == null ? offer.failure : null;
      if (reply != null
          && reply.sip() != null
          && reply.head().status() < 300
          && !reply.bodyUnseen()) {
        report.warning(
            "answer-missing",
            report.sender(reply)
                + " sent "
                + report.message(reply).title()
                + " with no answer in it, and the input has no earlier one",
            "check that nothing between the parties removes the body",
            reply);
      }
    }
  }

  /** A callee that waits for resources does not ring, and nothing else in the trace says why. */
  private void noteUnmetPreconditions(List<OfferAnswer> shown) {
    int last = shown.size() - 1;
    if (call.offers.stream().noneMatch(offer -> offer.confirmedAt != PairedOffer.NEVER)
        && last >= 0
        && shown.get(last).streams().stream()
            .anyMatch(stream -> stream.preconditions() == AgreedStream.Preconditions.UNMET)) {
      report.note(
          "preconditions-unmet",
          "the last exchange leaves mandatory preconditions unmet, and the callee is not to be"
              + " alerted until they are met",
          "look for the UPDATE that reports the resources as reserved",
          call.offers.get(last).answered());
    }
  }

  private CallVerdict verdict() {
    boolean completed = false;
    boolean refused = false;
    for (PairedOffer offer : call.offers) {
      if (offer.answer != null && RefusedOffers.refusesEveryStream(offer, report)) {
        refused = true;
      } else if (offer.answer != null) {
        // An early answer counts for nothing if the same party then turns the offer down.
        completed |=
            offer.succeeded
                || call.refusals.stream()
                    .noneMatch(refusal -> refusal.transaction.equals(offer.transaction));
      }
    }
    if (!completed && (refused || call.refusals.stream().anyMatch(refusal -> !refusal.succeeded))) {
      return CallVerdict.REFUSED;
    }
    if (call.failure != null) {
      boolean isAboutPreconditions = call.failure.head().status() == PRECONDITION_FAILURE;
      report.note(
          "call-failed",
          "the INVITE ended with "
              + report.message(call.failure).title()
              + (isAboutPreconditions
                  ? ", so a party could not reserve what its media needs (RFC 3312)"
                  : ", which says nothing against its media"),
          isAboutPreconditions
              ? "check the network's quality of service, or turn preconditions off"
              : "",
          call.failure);
    }
    if (completed) {
      return report.hasError() ? CallVerdict.BROKEN : CallVerdict.AGREED;
    }
    if (call.offers.isEmpty()) {
      return CallVerdict.DESCRIBED;
    }
    PairedOffer last = call.offers.get(call.offers.size() - 1);
    if (call.failure == null && (last.failure == null || last.failure.bodyUnseen())) {
      report.note(
          "no-answer",
          "the input has no answer to the offer",
          "capture or log more of the call, in both directions",
          last.offer);
    }
    return CallVerdict.UNANSWERED;
  }
}
