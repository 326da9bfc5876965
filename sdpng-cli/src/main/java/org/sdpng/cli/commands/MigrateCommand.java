package org.sdpng.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.SdpngException;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.Progress;
import org.sdpng.cli.migrate.Conversion;
import org.sdpng.cli.migrate.Destination;
import org.sdpng.cli.migrate.FileResult;
import org.sdpng.cli.migrate.Migration;
import org.sdpng.cli.migrate.Tally;
import org.sdpng.cli.rendering.Json;
import org.sdpng.input.Format;
import org.sdpng.pipeline.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Converts a whole tree, and checks each result by converting it back.",
    footer = "%nExample:%n  sdpng migrate archive --out archive-xml --to sdpng")
final class MigrateCommand extends BaseCommand {

  @Parameters(paramLabel = "DIR", description = "The folder to read. It is never written to.")
  private Path source = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path target = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      required = true,
      description = "The format to write. Files in the other one are converted.")
  private Format to = Format.SDPNG;

  @Option(names = "--force", description = "Replaces existing results that are different.")
  private boolean force;

  @Option(
      names = "--strict",
      description = "Fails a file that is irregular, or has content with no SDP form.")
  private boolean strict;

  @Option(
      names = "--capneg",
      description = "Translates potential configurations (RFC 5939), as convert --capneg does.")
  private boolean capabilityNegotiation;

  @Option(names = "--verbose", description = "Lists each warning and each skipped file.")
  private boolean verbose;

  @Option(names = "--json", description = "Writes the summary as JSON.")
  private boolean json;

  @Mixin private StepOptions steps = new StepOptions();

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Pipeline pipeline = steps.isEmpty() ? null : steps.pipeline(limits());
    if (pipeline != null && pipeline.writesText()) {
      throw new SdpngException(
          "usage", "migrate writes descriptions, and the last step writes text");
    }
    Destination destination;
    try {
      destination = new Destination(source, target, force);
    } catch (IOException failure) {
      throw Failure.of(target.toString(), "make", failure);
    }
    Tally tally = new Tally(limits().get(Limit.DIAGNOSTICS));
    Progress progress = new Progress(console);
    new Migration(
            new Conversion(to, limits(), strict, capabilityNegotiation, pipeline),
            destination,
            outcome -> count(outcome, tally, progress))
        .run(source);
    progress.clear();
    if (json) {
      output.write(console, Json.object(fields -> report(fields, tally)));
    } else {
      output.write(console, summary(tally));
    }
    return tally.count(FileResult.Kind.FAILED) == 0 ? Exit.DONE : Exit.NO;
  }

  private void count(FileResult outcome, Tally tally, Progress progress) {
    tally.add(outcome);
    List<Diagnostic> shown =
        verbose
            ? outcome.diagnostics()
            : outcome.diagnostics().stream().filter(Diagnostic::isError).toList();
    if (!shown.isEmpty()) {
      progress.clear();
      console.report(outcome.file().toString(), shown);
    }
    progress.show(() -> counts(tally));
  }

  private static String counts(Tally tally) {
    int unchanged = tally.count(FileResult.Kind.UNCHANGED);
    return tally.converted()
        + " converted"
        + (unchanged > 0 ? " (" + unchanged + " already there), " : ", ")
        + tally.count(FileResult.Kind.FAILED)
        + " failed, "
        + tally.count(FileResult.Kind.SKIPPED)
        + " skipped";
  }

  private String summary(Tally tally) {
    StringBuilder text = new StringBuilder(counts(tally)).append('\n');
    if (tally.wrappers() > 0) {
      text.append("Wrappers left behind: ")
          .append(tally.wrappers())
          .append(" (messages, logs or captures; only their descriptions were converted)\n");
    }
    byCode(text, "Failures:", tally.errors());
    byCode(text, verbose ? "Warnings:" : "Warnings (--verbose lists them):", tally.warnings());
    return text.toString();
  }

  private static void byCode(StringBuilder text, String title, Map<String, Integer> counts) {
    if (!counts.isEmpty()) {
      text.append(title).append('\n');
      counts.forEach(
          (code, count) -> text.append(String.format(Locale.ROOT, "%8d  %s\n", count, code)));
    }
  }

  private static void report(JsonGenerator json, Tally tally) throws IOException {
    json.writeNumberField("converted", tally.converted());
    json.writeNumberField("unchanged", tally.count(FileResult.Kind.UNCHANGED));
    json.writeNumberField("failed", tally.count(FileResult.Kind.FAILED));
    json.writeNumberField("skipped", tally.count(FileResult.Kind.SKIPPED));
    json.writeNumberField("descriptions", tally.descriptions());
    json.writeNumberField("wrappers", tally.wrappers());
    byCode(json, "warnings", tally.warnings());
    byCode(json, "errors", tally.errors());
    files(json, "failures", tally.failures());
    files(json, "skippedFiles", tally.skipped());
    files(json, "warnedFiles", tally.warned());
  }

  private static void files(JsonGenerator json, String name, List<FileResult> files)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (FileResult file : files) {
      json.writeStartObject();
      json.writeStringField("file", file.file().toString());
      Json.diagnostics(json, file.diagnostics());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void byCode(JsonGenerator json, String name, Map<String, Integer> counts)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
    json.writeEndObject();
  }
}
