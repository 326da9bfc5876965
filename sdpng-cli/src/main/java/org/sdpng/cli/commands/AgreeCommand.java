package org.sdpng.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.rendering.AgreementJson;
import org.sdpng.cli.rendering.AgreementText;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.AnswerChecker;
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
      output.write(console, AgreementJson.of(agreement, found));
    } else {
      console.report(answered.name(), found);
      output.write(console, AgreementText.of(agreement));
    }
    return agreement.isValid() ? Exit.DONE : Exit.NO;
  }
}
