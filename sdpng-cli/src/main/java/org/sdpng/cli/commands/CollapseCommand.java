package org.sdpng.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sdpng.cli.rendering.ExplanationPage;
import org.sdpng.cli.rendering.Outcome;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Collapse;
import org.sdpng.negotiation.Collapser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds what all parties have in common, and why not the rest.",
    footer = "%nExample:%n  sdpng collapse browser.sdp phone.sdp gateway.xml --explain")
final class CollapseCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "2..*",
      description = "Each party's SDP or SDPng; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--open-world",
      description = "Takes a feature that a party does not mention as unconstrained.")
  private boolean openWorld;

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, SDPng.")
  private Format to = Format.SDPNG;

  @Mixin private ExplainOptions explain = new ExplainOptions();

  @Mixin private PageOption page = new PageOption();

  @Mixin private Output output = new Output();

  @Override
  int run() {
    List<Description> parties = files.stream().map(file -> load(file).description()).toList();
    Collapse collapse =
        reported(
            PROGRAM,
            Collapser.standard().withLimits(limits()).withOpenWorld(openWorld).collapse(parties));
    List<String> names = ExplainOptions.names(files);
    Supplier<Outcome> outcome =
        () -> new Outcome(Outcome.Job.COLLAPSE, names, collapse.outline(names));
    page.write(() -> ExplanationPage.of(outcome.get()));
    explain.write(
        console,
        output,
        () -> written(PROGRAM, collapse.description(), to, bridge()),
        () -> collapse.explain(names),
        outcome);
    return explain.status(console, collapse.isEmpty(), "the parties have nothing in common");
  }
}
