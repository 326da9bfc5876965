package org.sdpng.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.InputFiles;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.files.TraceFile;
import org.sdpng.cli.rendering.AgreementJson;
import org.sdpng.cli.rendering.AgreementText;
import org.sdpng.cli.rendering.LoggedExchanges;
import org.sdpng.input.Input;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.negotiation.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Checks an answer against its offer, and shows what each side will send where.",
    footer = "%nExamples:%n  sdpng agree --offer invite.sdp --answer ok.sdp%n  sdpng agree pbx.log")
final class AgreeCommand extends BaseCommand {
  @Parameters(
      paramLabel = "LOG",
      arity = "0..1",
      description =
          "A log or a capture, in place of --offer and --answer. Each exchange in it is checked.")
  private @Nullable String log;

  @Option(names = "--offer", paramLabel = "FILE", description = "The offer; - is standard input.")
  private @Nullable String offer;

  @Option(names = "--answer", paramLabel = "FILE", description = "The answer; - is standard input.")
  private @Nullable String answer;

  @Option(
      names = "--strict",
      description = "Counts every broken rule as an error, even if the call would work.")
  private boolean strict;

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    if (log != null && offer == null && answer == null) {
      return checkLog(log);
    }
    if (log != null || offer == null || answer == null) {
      throw new SdpngException(
          "usage", "agree takes both --offer and --answer, or else one log or capture");
    }
    InputFiles.Argument first = InputFiles.Argument.of(offer);
    InputFiles.Argument second = InputFiles.Argument.of(answer);
    Input offered = input(offer);
    boolean wrapped = !offered.diagnostics().isEmpty();
    if (wrapped
        && first.number() == 0
        && second.number() == 0
        && !offer.equals("-")
        && first.sharesFileWith(second)) {
      console.report(
          nameOf(offer),
          List.of(
              Diagnostic.warning(
                  "same-description",
                  "--offer and --answer name one log, so the exchanges in it are checked; sdpng"
                      + " calls says more, and FILE#N names one description")));
      return checkLog(offer);
    }
    Loaded loaded = load(offer, offered, bridge());
    Input answered = input(answer);
    boolean same =
        (wrapped || first.sharesFileWith(second) || !answered.diagnostics().isEmpty())
            && Arrays.equals(offered.bytes(), answered.bytes());
    return checkPair(loaded, load(answer, answered, bridge()), same);
  }

  private AnswerChecker checker() {
    return AnswerChecker.standard().withLimits(limits()).withStrict(strict);
  }

  private int checkPair(Loaded offered, Loaded answered, boolean same) {
    Result<Verdict> result = checker().judge(offered.description(), answered.description());
    Agreement agreement = result.value().agreement();
    List<StreamTraffic> streams = StreamTraffic.of(agreement, result.value().asOfferer());
    List<Diagnostic> found = new ArrayList<>(agreement.violations());
    found.addAll(result.diagnostics());
    if (same) {
      found.add(
          Diagnostic.warning(
              "same-description",
              "the offer is checked against itself; sdpng calls lists the descriptions of a log,"
                  + " and FILE#N names one"));
    }
    if (json) {
      output.write(console, AgreementJson.of(agreement.isValid(), streams, found));
    } else {
      console.report(answered.name(), found);
      output.write(console, AgreementText.of(agreement.isValid(), streams));
    }
    return agreement.isValid() ? Exit.DONE : Exit.NO;
  }

  private int checkLog(String text) {
    InputFiles.Argument argument = InputFiles.Argument.of(text);
    TraceFile file =
        TraceFile.of(argument.file(), 0, files().trace(argument.file(), checker()))
            .namedBy(argument);
    if (file.calls().stream().allMatch(call -> call.exchanges().isEmpty())) {
      console.report(file.name(), file.diagnostics());
      throw new Failure(
          file.name(),
          new SdpngException(
              "no-exchange",
              "this holds no offer and answer to check; give them as --offer and --answer, or see"
                  + " what sdpng calls finds"));
    }
    LoggedExchanges exchanges = new LoggedExchanges(file);
    if (json) {
      output.write(console, exchanges.json());
    } else {
      console.report(file.name(), exchanges.diagnostics());
      output.write(console, exchanges.text());
    }
    return exchanges.areValid() ? Exit.DONE : Exit.NO;
  }
}
