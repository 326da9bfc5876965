package org.sdpng.cli.commands;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.cli.files.Loaded;
import org.sdpng.cli.rendering.ExplanationPage;
import org.sdpng.cli.rendering.Outcome;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.Negotiator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Answers an offer from a local description.",
    footer = "%nExample:%n  sdpng answer --offer invite.sdp --local phone.sdp")
final class AnswerCommand extends BaseCommand {
  @Option(
      names = "--offer",
      required = true,
      paramLabel = "FILE",
      description = "The offer; - is standard input.")
  private String offer = "-";

  @Option(
      names = "--local",
      required = true,
      paramLabel = "FILE",
      description = "Our own capabilities, addresses and keys.")
  private String local = "-";

  @Mixin private PreviousOptions previous = new PreviousOptions();

  @Option(names = "--single", description = "Keeps one codec for each stream, and its helpers.")
  private boolean single;

  @Option(
      names = "--prefer",
      paramLabel = "offer|local",
      description = "Whose order of formats to keep. By default, the offer's.")
  private Negotiator.Preference prefer = Negotiator.Preference.OFFER;

  @Option(names = "--hold", description = "Keeps the call on hold from our side.")
  private boolean hold;

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, the offer's.")
  private @Nullable Format to;

  @Mixin private ExplainOptions explain = new ExplainOptions();

  @Mixin private PageOption page = new PageOption();

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded offered = load(offer);
    Description own = load(local).description();
    Negotiator negotiator =
        Negotiator.of(own, limits()).withSingleCodec(single).withPreference(prefer).withHold(hold);

    Answer answer =
        reported(PROGRAM, previous.resume(negotiator, this).answer(offered.description()));
    Format format = to != null ? to : offered.format();
    List<String> names = ExplainOptions.names(List.of(offer, local));
    Supplier<Outcome> outcome = () -> new Outcome(Outcome.Job.ANSWER, names, answer.outline());
    page.write(() -> ExplanationPage.of(outcome.get()));
    explain.write(
        console,
        output,
        () -> written(PROGRAM, answer.description(), format, bridge()),
        answer::explain,
        outcome);
    return explain.status(console, answer.refusesAll(), "every stream is refused");
  }
}
