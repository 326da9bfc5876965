package org.sdpng.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Checks an answer against its offer, and shows what each side will send where.",
    footer = "%nExample:%n  sdpng agree --offer invite.sdp --answer ok.sdp")
final class AgreeCommand extends BaseCommand {
  @Option(
      names = "--offer",
      required = true,
      paramLabel = "FILE",
      description = "The offer; - is standard input.")
  private String offer = "-";

  @Option(
      names = "--answer",
      required = true,
      paramLabel = "FILE",
      description = "The answer; - is standard input.")
  private String answer = "-";

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded offered = load(offer);
    Loaded answered = load(answer);
    Result<Agreement> result =
        AnswerChecker.standard()
            .withLimits(limits())
            .check(offered.description(), answered.description());
    Agreement agreement = result.value();
    List<Diagnostic> found = new ArrayList<>(agreement.violations());
    found.addAll(result.diagnostics());
    if (json) {
      output.write(console, report(agreement, found));
    } else {
      console.report(answered.name(), found);
      output.write(console, text(agreement));
    }
    return agreement.isValid() ? Exit.DONE : Exit.NO;
  }

  private static String text(Agreement agreement) {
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

  private static byte[] report(Agreement agreement, List<Diagnostic> found) {
    return Json.object(
        json -> {
          json.writeBooleanField("valid", agreement.isValid());
          Json.diagnostics(json, found);
          json.writeArrayFieldStart("streams");
          for (Agreement.Stream stream : agreement.streams()) {
            json.writeStartObject();
            json.writeStringField("name", stream.name());
            json.writeStringField("media", stream.media());
            json.writeBooleanField("accepted", stream.accepted());
            write(json, "fromOfferer", stream.fromOfferer());
            write(json, "fromAnswerer", stream.fromAnswerer());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static void write(JsonGenerator json, String field, Agreement.@Nullable Flow flow)
      throws IOException {
    if (flow == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    json.writeStringField("protocol", flow.protocol());
    json.writeStringField("address", flow.address());
    json.writeObjectField("port", flow.port());
    json.writeBooleanField("ice", flow.ice());
    json.writeArrayFieldStart("formats");
    for (Agreement.Format format : flow.formats()) {
      json.writeStartObject();
      json.writeStringField("name", format.name());
      json.writeObjectField("payloadType", format.payloadType());
      json.writeObjectFieldStart("parameters");
      for (Map.Entry<String, String> parameter : format.parameters().entrySet()) {
        json.writeStringField(parameter.getKey(), parameter.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
