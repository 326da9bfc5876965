package org.sdpng.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.cli.files.AtomicFile;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.InputFiles;
import org.sdpng.cli.files.TraceFile;
import org.sdpng.cli.rendering.CallsJson;
import org.sdpng.cli.rendering.CallsPage;
import org.sdpng.cli.rendering.CallsText;
import org.sdpng.cli.rendering.Json;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds the calls in captures and logs, and says what went wrong.",
    footer = "%nExample:%n  sdpng calls failed.pcap --html failed.html")
final class CallsCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A pcap or pcapng capture, or a log; it may be gzipped. - is standard input.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--call",
      paramLabel = "ID",
      description = "Shows this call in full. The beginning of an ID will do.")
  private @Nullable String id;

  @Option(
      names = "--extract",
      paramLabel = "DIR",
      description = "Writes each description, keys included, to DIR as N.sdp.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private PageOption page = new PageOption();

  @Mixin private Output output = new Output();

  @Override
  int run() {
    List<TraceFile> read = new ArrayList<>();
    int offset = 0;
    for (String input : inputs) {
      InputFiles.Argument argument = InputFiles.Argument.of(input);
      TraceFile whole =
          TraceFile.of(
              argument.file(), offset, files().trace(argument.file(), AnswerChecker.standard()));
      offset += whole.descriptions().size();
      console.report(whole.name(), whole.diagnostics());
      read.add(whole.namedBy(argument));
    }
    List<TraceFile> shown = id == null ? read : chosen(read, id);
    if (folder != null) {
      extract(shown, folder);
    }
    page.write(() -> CallsPage.of(shown));
    if (json) {
      output.write(console, Json.object(fields -> CallsJson.fields(fields, shown)));
    } else {
      output.write(
          console,
          id == null && calls(shown).count() != 1
              ? CallsText.list(shown)
              : CallsText.inFull(shown));
    }
    return calls(shown).anyMatch(call -> call.verdict().isFailure()) ? Exit.NO : Exit.DONE;
  }

  private static Stream<Call> calls(List<TraceFile> files) {
    return files.stream().flatMap(file -> file.calls().stream());
  }

  private static List<TraceFile> chosen(List<TraceFile> files, String wanted) {
    List<String> ids =
        calls(files).map(Call::id).filter(known -> known.startsWith(wanted)).distinct().toList();
    if (ids.size() != 1 && !ids.contains(wanted)) {
      throw new SdpngException(
          "no-such-call",
          (ids.isEmpty()
                  ? "no call has an ID that begins"
                  : ids.size() + " calls have IDs that begin")
              + " with "
              + Printable.quote(wanted)
              + "; without --call, all are listed");
    }
    String whole = ids.size() == 1 ? ids.get(0) : wanted;
    return files.stream().map(file -> file.only(call -> call.id().equals(whole))).toList();
  }

  private void extract(List<TraceFile> files, Path into) {
    Map<Path, TracedDescription> targets = new LinkedHashMap<>();
    files.forEach(
        file ->
            file.descriptions()
                .forEach(
                    description ->
                        targets.put(into.resolve(file.number(description) + ".sdp"), description)));
    for (String input : inputs) {
      InputFiles.Argument argument = InputFiles.Argument.of(input);
      for (Path target : argument.file().endsWith(".sdp") ? targets.keySet() : Set.<Path>of()) {
        if (argument.sharesFileWith(new InputFiles.Argument(target.toString(), 0))) {
          throw new SdpngException(
              "output-in-input",
              target
                  + " is an input, which is never written to; choose another folder for --extract");
        }
      }
    }
    try {
      if (!Files.isDirectory(into)) {
        Files.createDirectories(into);
      }
    } catch (IOException failure) {
      throw Failure.of(into.toString(), "make", failure);
    }
    targets.forEach((target, description) -> AtomicFile.write(target, description.input().bytes()));
  }
}
