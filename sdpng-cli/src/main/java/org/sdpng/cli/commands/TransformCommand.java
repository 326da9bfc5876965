package org.sdpng.cli.commands;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.Loaded;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.pipeline.Pipeline;
import org.sdpng.pipeline.ShippedStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Edits a description with a chain of stylesheets.",
    footer =
        "%nExample:%n  sdpng transform offer.sdp --step 'keep-codecs names=opus,VP8' --step redact")
final class TransformCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "SDP or SDPng; - is standard input.")
  private @Nullable String file;

  @Mixin private StepOptions steps = new StepOptions();

  @Option(names = "--list", description = "Shows the shipped steps and their parameters.")
  private boolean list;

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, the input's.")
  private @Nullable Format to;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    if (list) {
      output.write(console, listing());
      return Exit.DONE;
    }
    if (file == null || steps.isEmpty()) {
      throw new SdpngException(
          "usage", "transform needs a FILE and a --step or --pipeline; --list shows the steps");
    }
    Pipeline pipeline = steps.pipeline(limits());
    if (to != null && pipeline.writesText()) {
      throw new SdpngException("usage", "the last step writes text, so --to does not apply");
    }
    Loaded source = load(file);
    try {
      if (pipeline.writesText()) {
        output.write(console, reported(source.name(), pipeline.render(source.description())));
      } else {
        Description result = reported(source.name(), pipeline.apply(source.description()));
        output.write(
            console, written(source.name(), result, to != null ? to : source.format(), bridge()));
      }
    } catch (SdpngException refused) {
      throw new Failure(source.name(), refused);
    }
    return Exit.DONE;
  }

  private static String listing() {
    StringBuilder text = new StringBuilder();
    for (ShippedStep step : ShippedStep.all()) {
      text.append(String.format(Locale.ROOT, "%-17s%s\n", step.name(), step.summary()));
      for (ShippedStep.Parameter parameter : step.parameters()) {
        String name = parameter.required() ? parameter.name() + "=" : "[" + parameter.name() + "=]";
        text.append(String.format(Locale.ROOT, "  %-17s%s\n", name, parameter.summary()));
      }
    }
    return text.toString();
  }
}
