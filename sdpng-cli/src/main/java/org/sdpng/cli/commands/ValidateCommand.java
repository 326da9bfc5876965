package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.rendering.Json;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.sdp.Edition;
import org.sdpng.sdp.SdpValidator;
import org.sdpng.text.Printable;
import org.sdpng.xml.SdpngXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists every problem in SDP or SDPng files.",
    footer = "%nExample:%n  sdpng validate --strict offer.sdp answer.xml")
final class ValidateCommand extends BaseCommand {
  /** What was found in one file, and the exit status that it calls for. */
  private record CheckedFile(String name, List<Diagnostic> diagnostics, int status) {}

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "SDP or SDPng; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--strict", description = "Counts what is irregular as an error.")
  private boolean strict;

  @Option(
      names = "--edition",
      paramLabel = "2327|4566|8866",
      description = "The RFC that SDP is held to. By default, 8866.")
  private String edition = "8866";

  @Option(
      names = "--schema",
      paramLabel = "XSD",
      description = "Adds a package of your own. May be repeated.")
  private List<Path> schemas = new ArrayList<>();

  @Option(names = "--json", description = "Writes the report as JSON.")
  private boolean json;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    SdpValidator sdp =
        SdpValidator.standard().withLimits(limits()).withStrict(strict).withEdition(edition());
    SdpngXml xml = SdpngXml.standard().withLimits(limits()).withStrict(strict);
    for (Path schema : schemas) {
      xml = xml.withSchema(schema);
    }
    List<CheckedFile> results = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    int status = Exit.DONE;
    for (String file : files) {
      CheckedFile checked = check(file, sdp, xml);
      results.add(checked);
      status = Math.max(status, checked.status());
      if (!json) {
        console.report(checked.name(), checked.diagnostics());
        summary
            .append(Printable.of(checked.name()))
            .append(": ")
            .append(List.of("valid", "invalid", "not checked").get(checked.status()))
            .append(warnings(List.of(checked)))
            .append('\n');
      }
    }
    if (results.size() > 1 && !warnings(results).isEmpty()) {
      summary.append(results.size()).append(" files").append(warnings(results)).append('\n');
    }
    output.write(console, json ? report(results) : summary.toString().getBytes(UTF_8));
    return status;
  }

  /** Returns words such as {@code , with 2 warnings}, or "" if there are none. */
  private static String warnings(List<CheckedFile> results) {
    List<Diagnostic> all = results.stream().flatMap(file -> file.diagnostics().stream()).toList();
    long count = all.stream().filter(found -> found.severity() == Severity.WARNING).count();
    boolean capped = all.stream().anyMatch(found -> found.code().equals("more-diagnostics"));
    return count == 0
        ? ""
        : ", with " + (capped ? "at least " : "") + count + (count == 1 ? " warning" : " warnings");
  }

  private Edition edition() {
    for (Edition known : Edition.values()) {
      if (known.name().equals("RFC_" + edition)) {
        return known;
      }
    }
    throw new SdpngException("usage", "--edition takes 2327, 4566 or 8866");
  }

  private CheckedFile check(String file, SdpValidator sdp, SdpngXml xml) {
    try {
      Input input = input(file);
      List<Diagnostic> found =
          input.format() == Format.SDP
              ? sdp.validate(input)
              : Stream.concat(
                      input.diagnostics().stream(),
                      input.locate(xml.validate(input.bytes())).stream())
                  .toList();
      return new CheckedFile(
          nameOf(file), found, found.stream().anyMatch(Diagnostic::isError) ? Exit.NO : Exit.DONE);
    } catch (Failure failure) {
      return new CheckedFile(failure.file, failure.reason.diagnostics(), Exit.FAILED);
    } catch (SdpngException refused) {
      return new CheckedFile(nameOf(file), refused.diagnostics(), Exit.FAILED);
    }
  }

  private static byte[] report(List<CheckedFile> results) {
    return Json.object(
        json -> {
          json.writeArrayFieldStart("files");
          for (CheckedFile checked : results) {
            json.writeStartObject();
            json.writeStringField("file", checked.name());
            json.writeBooleanField("valid", checked.status() == Exit.DONE);
            Json.diagnostics(json, checked.diagnostics());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
