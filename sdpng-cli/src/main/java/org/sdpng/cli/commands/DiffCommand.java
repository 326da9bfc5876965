package org.sdpng.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sdpng.SdpngException;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.rendering.Json;
import org.sdpng.cli.rendering.SummaryJson;
import org.sdpng.input.Format;
import org.sdpng.report.Comparer;
import org.sdpng.report.Difference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the differences in meaning between two descriptions, in either format.",
    footer = "%nExample:%n  sdpng diff offer.sdp offer.xml")
final class DiffCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", arity = "2", description = "SDP or SDPng; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    if (files.size() != 2) {
      throw new SdpngException("usage", "diff takes exactly two files");
    }
    Loaded first = load(files.get(0));
    Loaded second = load(files.get(1));
    List<Difference> differences = compare(first, second);
    if (json) {
      output.write(console, Json.object(fields -> report(fields, differences)));
    } else {
      output.write(
          console,
          differences.stream().map(difference -> difference + "\n").collect(Collectors.joining()));
    }
    return differences.isEmpty() ? Exit.DONE : Exit.NO;
  }

  private List<Difference> compare(Loaded first, Loaded second) {
    try {
      return Comparer.standard()
          .withLimits(limits())
          .compare(first.description(), second.description());
    } catch (SdpngException refused) {
      // Going to SDP is the step that can be refused, and taking it alone names the file.
      written(first.name(), first.description(), Format.SDP, bridge());
      written(second.name(), second.description(), Format.SDP, bridge());
      throw refused;
    }
  }

  private static void report(JsonGenerator json, List<Difference> differences) throws IOException {
    json.writeBooleanField("same", differences.isEmpty());
    json.writeArrayFieldStart("differences");
    for (Difference difference : differences) {
      json.writeStartObject();
      json.writeStringField("place", difference.place());
      json.writeStringField("subject", difference.subject());
      SummaryJson.strings(json, "first", difference.first());
      SummaryJson.strings(json, "second", difference.second());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
