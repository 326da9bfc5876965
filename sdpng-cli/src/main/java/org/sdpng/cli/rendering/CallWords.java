package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Severity;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.cli.files.TraceFile;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.explanation.Reason;

/**
 * The sentences that the text and the page of {@code calls} share. They are not yet safe to print.
 */
final class CallWords {
  private static final int MOST_FORMATS = 4;

  /** A call, and the file that it is in. */
  record Listed(TraceFile file, Call call) {}

  private CallWords() {}

  /** Returns the calls, problems first. */
  static List<Listed> ordered(List<TraceFile> files) {
    return files.stream()
        .flatMap(file -> file.calls().stream().map(call -> new Listed(file, call)))
        .sorted(Comparator.comparingInt(listed -> rank(listed.call)))
        .toList();
  }

  /** Returns words such as {@code 3 calls: 1 broken, 2 agreed}. */
  static String counts(List<Listed> calls) {
    Map<CallVerdict, Integer> counts = new EnumMap<>(CallVerdict.class);
    calls.forEach(listed -> counts.merge(listed.call.verdict(), 1, Integer::sum));
    StringJoiner words =
        new StringJoiner(", ", calls.size() + (calls.size() == 1 ? " call: " : " calls: "), "")
            .setEmptyValue("No calls were found");
    counts.forEach((verdict, count) -> words.add(count + " " + verdict));
    return words.toString();
  }

  /** Returns the one thing most worth knowing of a call: its worst finding, or else its media. */
  static String gist(Call call) {
    Finding first =
        call.findings().stream()
            .filter(
                finding ->
                    finding.severity() != Severity.NOTE || finding.code().equals("call-failed"))
            .findFirst()
            .orElse(null);
    if (first == null && call.verdict() != CallVerdict.AGREED) {
      first = call.findings().stream().findFirst().orElse(null);
    }
    if (first != null) {
      return first.message();
    }
    List<StreamTraffic> streams =
        call.exchanges().stream()
            .map(OfferAnswer::streams)
            .filter(some -> !some.isEmpty())
            .reduce((one, next) -> flows(next) || !flows(one) ? next : one)
            .orElse(List.of());
    return streams.isEmpty()
        ? "there is no offer"
        : streams.stream().map(stream -> media(stream.agreed())).collect(Collectors.joining(", "));
  }

  static String exchange(OfferAnswer exchange) {
    TracedMessage reply = exchange.reply();
    TracedDescription answer = exchange.answer();
    String offered =
        exchange.offerer()
            + " offers #"
            + exchange.offer().number()
            + " ("
            + place(exchange.offeredIn())
            + "); ";
    if (reply == null) {
      return offered + "there is no answer";
    }
    return offered
        + exchange.answerer()
        + (answer == null ? " gives no answer" : " answers #" + answer.number())
        + " ("
        + place(reply)
        + ")"
        + (exchange.guessed() ? ", by a guess" : "");
  }

  /**
   * Returns a line for each direction of a stream. Counts are left out of a call that has no RTP.
   */
  static List<String> stream(Call call, OfferAnswer exchange, int index) {
    StreamTraffic stream = exchange.streams().get(index);
    String name = (index + 1) + " " + Objects.toString(stream.agreed().media(), "") + ": ";
    if (!stream.agreed().accepted()) {
      return List.of(name + "refused");
    }
    boolean counted =
        call.findings().stream().noneMatch(finding -> finding.code().equals("no-rtp"));
    List<String> lines = new ArrayList<>();
    lines.add(
        flow(
            exchange.offerer(),
            stream.agreed().fromOfferer(),
            stream.whyOffererIsSilent(),
            counted ? stream.packetsFromOfferer() : null));
    lines.add(
        flow(
            exchange.answerer(),
            stream.agreed().fromAnswerer(),
            stream.whyAnswererIsSilent(),
            counted ? stream.packetsFromAnswerer() : null));
    lines.addAll(AgreementText.terms(stream));
    return lines.stream().map(line -> name + line).toList();
  }

  static String severity(Finding finding) {
    return finding.severity().name().toLowerCase(Locale.ROOT);
  }

  private static boolean flows(List<StreamTraffic> streams) {
    return streams.stream()
        .map(StreamTraffic::agreed)
        .anyMatch(stream -> stream.fromOfferer() != null || stream.fromAnswerer() != null);
  }

  private static int rank(Call call) {
    boolean warned =
        call.findings().stream().anyMatch(finding -> finding.severity() != Severity.NOTE);
    return (call.verdict().isFailure() ? 0 : warned ? 1 : 2) * CallVerdict.values().length
        + call.verdict().ordinal();
  }

  private static String place(TracedMessage message) {
    return (message.title().equals("offer") || message.title().equals("answer")
            ? ""
            : message.title() + ", ")
        + message.location();
  }

  private static String media(Agreement.Stream stream) {
    Agreement.Flow flow =
        stream.fromOfferer() != null ? stream.fromOfferer() : stream.fromAnswerer();
    String state =
        flow == null || flow.formats().isEmpty() ? "inactive" : flow.formats().get(0).name();
    return stream.media() + " " + (stream.accepted() ? state : "refused");
  }

  private static String flow(
      String sender,
      Agreement.@Nullable Flow flow,
      @Nullable Reason silence,
      @Nullable Long packets) {
    if (flow == null) {
      return sender + " is to send nothing" + AgreementText.because(silence);
    }
    String formats =
        flow.formats().stream()
            .limit(MOST_FORMATS)
            .map(
                format ->
                    format.name()
                        + (format.payloadType() == null ? "" : " (" + format.payloadType() + ")"))
            .collect(Collectors.joining(", "));
    int more = flow.formats().size() - MOST_FORMATS;
    String address =
        flow.address() == null
            ? "no address"
            : flow.address().contains(":") ? "[" + flow.address() + "]" : flow.address();
    String target =
        flow.ice()
            ? "the address that ICE picks"
            : address + (flow.port() == null ? "" : ":" + flow.port());
    return sender
        + " is to send "
        + formats
        + (more > 0 ? " and " + more + " more" : "")
        + " to "
        + target
        + (flow.protocol() == null ? "" : " over " + flow.protocol())
        + (packets == null
            ? ""
            : "; " + packets + (packets == 1 ? " packet" : " packets") + " seen");
  }
}
