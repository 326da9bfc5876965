package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import org.sdpng.Diagnostic;
import org.sdpng.cli.files.Console;
import org.sdpng.cli.rendering.ExplanationJson;
import org.sdpng.cli.rendering.ExplanationText;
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

  @Option(names = "--json", description = "As --explain, but in JSON.")
  private boolean json;

  /**
   * Writes the description, the reasons or both; {@code kept} is the word for a format in the
   * result.
   */
  void write(
      Console console,
      Output output,
      Supplier<byte[]> description,
      Supplier<Explanation> reasons,
      String kept) {
    if (!explain && !json) {
      output.write(console, description.get());
      return;
    }
    byte[] report =
        json
            ? ExplanationJson.of(reasons.get())
            : ExplanationText.of(reasons.get(), kept).getBytes(UTF_8);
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
}
