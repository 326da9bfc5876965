package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.bridge.Bridge;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.pairing.PairedOffer;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.Verdict;

/** Checks one answer against its offer, as {@code agree} does. */
final class ExchangeCheck {
  private static final Agreement UNCHECKED = new Agreement(List.of(), List.of());

  private final CallReport report;
  private final Bridge bridge;
  private final PairedOffer exchange;
  private final List<Finding> faults = new ArrayList<>();
  private List<StreamTraffic> streams = List.of();

  ExchangeCheck(PairedOffer exchange, CallReport report) {
    this.exchange = exchange;
    this.report = report;
    this.bridge = Bridge.standard().withLimits(report.trace.limits);
  }

  List<StreamTraffic> streams() {
    return streams;
  }

  List<Finding> faults() {
    return faults;
  }

  /** Returns what was agreed; no streams if that cannot be told. */
  Agreement run() {
    Sighting answer = exchange.answered();
    if (exchange.guessed) {
      report.note(
          "pairing-guessed",
          "the log does not say which description answers which, so they are paired by origin and"
              + " order; that is a guess",
          "to check another pair, use agree --offer FILE#N --answer FILE#M",
          answer);
    }
    List<Body.Wholeness> both =
        List.of(exchange.offerBody().wholeness(), exchange.answerBody().wholeness());
    if (both.contains(Body.Wholeness.CUT)) {
      faults.add(
          report.add(
              Severity.WARNING,
              "not-checked",
              "a description is cut short in the input, so whether the answer fits the offer cannot"
                  + " be told",
              "capture or log whole messages",
              answer,
              0));
      return UNCHECKED;
    }
    String doubt =
        both.contains(Body.Wholeness.DOUBTFUL)
            ? "a description may be damaged in the input"
            : exchange.doubt;
    Description offered = read(exchange.offer, exchange.offerBody(), doubt);
    Description answered = read(answer, exchange.answerBody(), doubt);
    if (offered == null || answered == null) {
      return UNCHECKED;
    }
    try {
      Result<Verdict> result = report.trace.checker.judge(offered, answered);
      Agreement agreement = result.value().agreement();
      streams = StreamTraffic.of(agreement, result.value().asOfferer());

      agreement.violations().forEach(found -> add(found, "", answer, doubt));
      result.diagnostics().forEach(found -> add(found, "", answer, doubt));
      return agreement;
    } catch (SdpngException refused) {
      notChecked(refused, answer);
      return UNCHECKED;
    }
  }

  private void notChecked(SdpngException refused, Sighting at) {
    faults.add(
        report.add(
            Severity.WARNING,
            "not-checked",
            "the exchange could not be checked: " + refused.diagnostics().get(0).message(),
            "",
            at,
            0));
  }

  private @Nullable Description read(Sighting sighting, Body body, String doubt) {
    TracedDescription description = report.trace.numbered(body);
    try {
      return bridge.read(description.input()).value();
    } catch (LimitException refused) {
      notChecked(refused, sighting);
    } catch (SdpngException refused) {
      refused.diagnostics().stream()
          .filter(Diagnostic::isError)
          .forEach(
              found ->
                  add(
                      found,
                      "description " + description.number() + " cannot be read: ",
                      sighting,
                      doubt));
    }
    return null;
  }

  private void add(Diagnostic found, String subject, Sighting at, String doubt) {
    boolean softened = found.isError() && !doubt.isEmpty();
    Finding finding =
        report.add(
            softened ? Severity.WARNING : found.severity(),
            found.code(),
            subject + found.message() + (softened ? "; but " + doubt : ""),
            subject.isEmpty()
                ? Advice.forAnswer(found.code(), report.sender(at))
                : "mend the description that " + report.sender(at) + " sends",
            at,
            found.line());
    faults.add(finding);
    // The call is not blamed, but neither may the answer pass for valid.
    if (softened && faults.stream().noneMatch(fault -> fault.code().equals("not-checked"))) {
      faults.add(
          new Finding(
              Severity.WARNING,
              "not-checked",
              "the answer is not known to be valid: it seems to have an error, but " + doubt,
              "",
              finding.location(),
              finding.subject()));
    }
  }
}
