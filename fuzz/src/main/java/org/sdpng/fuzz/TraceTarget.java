package org.sdpng.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.calls.TraceReader;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.model.Trace;

/** Reading a capture or a log, and judging its calls. */
public final class TraceTarget {
  /** Low enough for a short input to reach. */
  private static final Limits TIGHT =
      Limits.standard()
          .with(Limit.SDP_BYTES, 600)
          .with(Limit.REASSEMBLY_BYTES, 2000)
          .with(Limit.OPEN_CALLS, 2)
          .with(Limit.CALL_MESSAGES, 4)
          .with(Limit.RTP_COUNTS, 3);

  private TraceTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    TraceReader reader =
        TraceReader.standard().withLimits(input.length % 4 == 3 ? TIGHT : Limits.standard());
    try {
      check(reader.read(input).value());
    } catch (SdpngException refused) {
      Promises.require(input[0] == 0x1F, "only a damaged gzip file is refused");
    }
    try {
      reader.separated(reader.first(new ByteArrayInputStream(input)));
    } catch (SdpngException refused) {
      Promises.require(!refused.diagnostics().isEmpty(), "a refusal has a reason");
    }
  }

  private static void check(Trace trace) {
    for (int i = 0; i < trace.descriptions().size(); i++) {
      Promises.require(
          trace.descriptions().get(i).number() == i + 1, "descriptions are numbered in order");
    }
    Promises.require(
        trace.calls().stream().map(Call::id).distinct().count() == trace.calls().size(),
        "no two calls have one ID");
    for (Call call : trace.calls()) {
      List<Finding> findings = call.findings();
      boolean faulty = findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
      Promises.require(
          call.verdict() != (faulty ? CallVerdict.AGREED : CallVerdict.BROKEN),
          "the verdict fits the findings");
      for (Finding finding : findings) {
        Promises.require(
            call.messages().contains(finding.subject()),
            "a finding is about a message of its call");
        Promises.require(
            finding.message().chars().noneMatch(Character::isISOControl),
            "a finding is safe to print");
      }
      for (OfferAnswer exchange : call.exchanges()) {
        Promises.require(
            !exchange.offeredIn().equals(exchange.reply()), "no message answers itself");
      }
    }
  }
}
