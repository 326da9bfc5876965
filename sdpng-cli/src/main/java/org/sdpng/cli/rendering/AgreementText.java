package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.Agreement;
import org.sdpng.text.Printable;

/** An agreement for a person. */
public final class AgreementText {
  private AgreementText() {}

  public static String of(Agreement agreement) {
    List<String> lines = new ArrayList<>();
    for (Agreement.Stream stream : agreement.streams()) {
      lines.add(
          stream.name()
              + (stream.media() == null ? "" : " (" + stream.media() + ")")
              + (stream.accepted() ? ": accepted" : ": refused"));
      if (stream.accepted()) {
        describe("offerer", stream.fromOfferer(), lines);
        describe("answerer", stream.fromAnswerer(), lines);
      }
    }
    lines.add(agreement.isValid() ? "The answer is valid." : "The answer is not valid.");
    return lines.stream().map(line -> Printable.of(line) + "\n").collect(Collectors.joining());
  }

  private static void describe(String side, Agreement.@Nullable Flow flow, List<String> lines) {
    if (flow == null) {
      lines.add("  " + side + " sends nothing");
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
