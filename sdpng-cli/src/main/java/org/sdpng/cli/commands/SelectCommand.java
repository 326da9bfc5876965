package org.sdpng.cli.commands;

import org.jspecify.annotations.Nullable;
import org.sdpng.cli.files.Loaded;
import org.sdpng.input.Format;
import org.sdpng.negotiation.Selection;
import org.sdpng.negotiation.Selector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Picks the best playable alternative for each component of an announcement.",
    footer = "%nExample:%n  sdpng select announcement.xml --local player.sdp --to sdp")
final class SelectCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "An announcement or RTSP description; - is standard input.")
  private String file = "-";

  @Option(
      names = "--local",
      required = true,
      paramLabel = "FILE",
      description = "What the receiver can play.")
  private String local = "-";

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, the announcement's.")
  private @Nullable Format to;

  @Mixin private ExplainOptions explain = new ExplainOptions();

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded announced = load(file);
    Selection selection =
        reported(
            PROGRAM,
            Selector.of(load(local).description(), limits()).select(announced.description()));
    Format format = to != null ? to : announced.format();
    explain.write(
        console,
        output,
        () -> written(announced.name(), selection.description(), format, bridge()),
        selection::explain,
        "selected");
    return explain.status(console, selection.isEmpty(), "nothing can be played");
  }
}
