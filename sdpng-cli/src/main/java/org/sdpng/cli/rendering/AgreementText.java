package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.text.Printable;

/** An agreement for a person. */
public final class AgreementText {
  private AgreementText() {}

  public static String of(boolean valid, List<StreamTraffic> streams) {
    List<String> lines = new ArrayList<>();
    for (StreamTraffic traffic : streams) {
      Agreement.Stream stream = traffic.agreed();
      lines.add(
          stream.name()
              + (stream.media() == null ? "" : " (" + stream.media() + ")")
              + (stream.accepted() ? ": accepted" : ": refused"));
      if (stream.accepted()) {
        describe("offerer", stream.fromOfferer(), traffic.whyOffererIsSilent(), lines);
        describe("answerer", stream.fromAnswerer(), traffic.whyAnswererIsSilent(), lines);
        terms(traffic).forEach(line -> lines.add("  " + line));
      }
    }
    lines.add(valid ? "The answer is valid." : "The answer is not valid.");
    return lines.stream().map(line -> Printable.of(line) + "\n").collect(Collectors.joining());
  }

  /**
   * Returns a line for the stream's potential configuration and one for its preconditions, if any.
   */
  static List<String> terms(StreamTraffic stream) {
    List<String> lines = new ArrayList<>();
    if (stream.configuration() != null) {
      lines.add("the offer's potential configuration " + stream.configuration() + " is in use");
    }
    if (stream.preconditions() != AgreedStream.Preconditions.NONE) {
      lines.add(
          stream.preconditions() == AgreedStream.Preconditions.MET
              ? "its preconditions are met"
              : "its preconditions are not yet met, so the callee is not to be alerted");
    }
    return lines;
  }

  static String because(@Nullable Reason silence) {
    return silence == null ? "" : ", because " + silence.message();
  }

  private static void describe(
      String side, Agreement.@Nullable Flow flow, @Nullable Reason silence, List<String> lines) {
    if (flow == null) {
      lines.add("  " + side + " sends nothing" + because(silence));
      return;
    }
    String place =
        (flow.address() == null ? "" : " to " + flow.address())
            + (flow.port() == null ? "" : " port " + flow.port());
    lines.add(
        "  "
            + side
            + " sends"
            + place
            + (flow.ice() ? " (until ICE picks an address)" : "")
            + (flow.protocol() == null ? "" : " over " + flow.protocol()));
    for (Agreement.Format format : flow.formats()) {
      StringJoiner parameters = new StringJoiner(";", " with ", "").setEmptyValue("");
      format
          .parameters()
          .forEach(
              (name, value) ->
                  parameters.add(
                      name.isEmpty() || value.isEmpty() ? name + value : name + "=" + value));
      lines.add(
          "    "
              + format.name()
              + (format.payloadType() == null ? "" : " as payload type " + format.payloadType())
              + parameters);
    }
  }
}
