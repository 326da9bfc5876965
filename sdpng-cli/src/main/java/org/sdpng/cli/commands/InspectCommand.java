package org.sdpng.cli.commands;

import org.sdpng.SdpngException;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.rendering.Json;
import org.sdpng.cli.rendering.SummaryJson;
import org.sdpng.cli.rendering.SummaryText;
import org.sdpng.report.Inspector;
import org.sdpng.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows a description's streams, formats, security and schedule to a person.",
    footer = "%nExample:%n  sdpng inspect offer.sdp")
final class InspectCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "SDP or SDPng; - is standard input.")
  private String file = "-";

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded source = load(file);
    Summary summary;
    try {
      summary = Inspector.standard().withLimits(limits()).inspect(source.description());
    } catch (SdpngException refused) {
      throw new Failure(source.name(), refused);
    }
    if (json) {
      output.write(console, Json.object(fields -> SummaryJson.write(fields, summary)));
    } else {
      output.write(console, SummaryText.of(summary));
    }
    return Exit.DONE;
  }
}
