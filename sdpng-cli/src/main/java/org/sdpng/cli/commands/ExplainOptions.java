package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.sdpng.Diagnostic;
import org.sdpng.cli.files.Console;
import org.sdpng.cli.rendering.ExplanationJson;
import org.sdpng.cli.rendering.ExplanationText;
import org.sdpng.cli.rendering.Outcome;
import org.sdpng.negotiation.explanation.Explanation;
import picocli.CommandLine.Option;

/**
 * The options {@code --explain} and {@code --json}, and writing a result with or without its
 * reasons.
 */
final class ExplainOptions {
  @Option(
      names = "--explain",
      description =
          "Shows why each format is kept or refused. The description then goes only to -o.")
  private boolean explain;

  @Option(names = "--json", description = "As --explain, but in JSON and with every alternative.")
  private boolean json;

  /** Writes the description, the reasons or both. */
  void write(
      Console console,
      Output output,
      Supplier<byte[]> description,
      Supplier<Explanation> reasons,
      Supplier<Outcome> outcome) {
    if (!explain && !json) {
      output.write(console, description.get());
      return;
    }
    byte[] report =
        json
            ? ExplanationJson.of(reasons.get())
            : ExplanationText.of(outcome.get()).getBytes(UTF_8);
    if (output.isFile()) {
      output.write(console, description.get());
    }
    new Output().write(console, report);
  }

  /** Returns the exit status, and says why it is no unless the reasons are shown anyway. */
  int status(Console console, boolean empty, String message) {
    if (empty && !explain && !json) {
      console.report(
          BaseCommand.PROGRAM,
          List.of(Diagnostic.warning("nothing-in-common", message + "; --explain says why")));
    }
    return empty ? Exit.NO : Exit.DONE;
  }

  /** Names FILE arguments without their folders, unless those are needed to tell them apart. */
  static List<String> names(List<String> files) {
    List<String> names = files.stream().map(BaseCommand::nameOf).toList();
    List<String> shortNames =
        names.stream()
            .map(
                name ->
                    name.substring(
                        Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1))
            .toList();
    return Set.copyOf(shortNames).size() == Set.copyOf(names).size() ? shortNames : names;
  }
}
