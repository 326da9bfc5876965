package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.cli.files.TraceFile;
import org.sdpng.text.Printable;

/** The report of {@code agree} on a log or a capture. */
public final class LoggedExchanges {
  /** The findings of a call that bear on whether its exchanges are what they seem. */
  private static final Set<String> RELEVANT =
      Set.of("offer-refused", "pairing-guessed", "cut-short", "lines-left-out", "answer-missing");

  private final TraceFile file;
  private final List<OfferAnswer> exchanges;

  public LoggedExchanges(TraceFile file) {
    this.file = file;
    this.exchanges = file.calls().stream().flatMap(call -> call.exchanges().stream()).toList();
  }

  /**
   * Returns whether there is an answer, every answer is known to be valid, and no call was refused.
   */
  public boolean areValid() {
    return exchanges.stream().anyMatch(exchange -> exchange.answer() != null)
        && exchanges.stream().allMatch(exchange -> exchange.answer() == null || isValid(exchange))
        && file.calls().stream()
            .noneMatch(
                call ->
                    call.verdict() == CallVerdict.REFUSED
                        && call.exchanges().stream()
                            .allMatch(exchange -> exchange.answer() == null));
  }

  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(file.diagnostics());
    for (Call call : file.calls()) {
      call.exchanges().forEach(exchange -> all.addAll(diagnostics(exchange.faults())));
      all.addAll(
          diagnostics(
              call.findings().stream()
                  .filter(finding -> RELEVANT.contains(finding.code()))
                  .toList()));
    }
    return all;
  }

  public String text() {
    StringJoiner text = new StringJoiner("\n");
    for (Call call : file.calls()) {
      for (OfferAnswer exchange : call.exchanges()) {
        String result;
        if (exchange.answer() == null) {
          result = "There is no answer to check.\n";
        } else {
          result =
              isChecked(exchange)
                  ? AgreementText.of(isValid(exchange), exchange.streams())
                  : "The answer is not known to be valid.\n";
        }
        text.add(
            Printable.of("Call " + call.id() + ": " + CallWords.exchange(exchange))
                + "\n"
                + result);
      }
    }
    return text.toString();
  }

  /** Has the fields of a single check too, with the streams of the last answer. */
  public byte[] json() {
    return Json.object(
        json -> {
          json.writeBooleanField("valid", areValid());
          Json.diagnostics(json, diagnostics());
          AgreementJson.streams(
              json,
              exchanges.stream()
                  .filter(exchange -> exchange.answer() != null)
                  .reduce((first, second) -> second)
                  .map(OfferAnswer::streams)
                  .orElse(List.of()),
              true);
          json.writeArrayFieldStart("exchanges");
          for (Call call : file.calls()) {
            for (OfferAnswer exchange : call.exchanges()) {
              write(json, call, exchange);
            }
          }
          json.writeEndArray();
        });
  }

  private void write(JsonGenerator json, Call call, OfferAnswer exchange) throws IOException {
    json.writeStartObject();
    json.writeStringField("call", call.id());
    json.writeObjectField(
        "valid", exchange.answer() == null || !isChecked(exchange) ? null : isValid(exchange));
    Json.diagnostics(json, diagnostics(exchange.faults()));
    CallsJson.exchange(json, file, exchange);
    json.writeEndObject();
  }

  private static boolean isChecked(OfferAnswer exchange) {
    return exchange.faults().stream().noneMatch(fault -> fault.code().equals("not-checked"));
  }

  private static boolean isValid(OfferAnswer exchange) {
    return isChecked(exchange)
        && exchange.faults().stream().noneMatch(fault -> fault.severity() == Severity.ERROR);
  }

  private static List<Diagnostic> diagnostics(List<Finding> findings) {
    return findings.stream()
        .map(
            finding -> {
              boolean line = finding.location().unit() == Location.Unit.LINE;
              return new Diagnostic(
                  finding.severity(),
                  finding.code(),
                  (line ? "" : finding.location() + ": ") + finding.message(),
                  line ? (int) finding.location().number() : 0,
                  line ? 1 : 0);
            })
        .toList();
  }
}
