package org.sdpng.cli.commands;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.rendering.ExplanationPage;
import org.sdpng.cli.rendering.Outcome;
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

  @Mixin private PageOption page = new PageOption();
  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded announced = load(file);
    Selection selection =
        reported(
            PROGRAM,
            Selector.of(load(local).description(), limits()).select(announced.description()));
    Format format = to != null ? to : announced.format();
    List<String> names = ExplainOptions.names(List.of(file, local));
    Supplier<Outcome> outcome = () -> new Outcome(Outcome.Job.SELECT, names, selection.outline());
    page.write(() -> ExplanationPage.of(outcome.get()));
    explain.write(
        console,
        output,
        () -> written(announced.name(), selection.description(), format, bridge()),
        selection::explain,
        outcome);
    return explain.status(console, selection.isEmpty(), "nothing can be played");
  }
}
