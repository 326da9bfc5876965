package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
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
  private record Verdict(String name, List<Diagnostic> diagnostics, int status) {}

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
    List<Verdict> verdicts = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    int status = Exit.DONE;
    for (String file : files) {
      Verdict verdict = check(file, sdp, xml);
      verdicts.add(verdict);
      status = Math.max(status, verdict.status());
      if (!json) {
        console.report(verdict.name(), verdict.diagnostics());
        summary
            .append(Printable.of(verdict.name()))
            .append(": ")
            .append(List.of("valid", "invalid", "not checked").get(verdict.status()))
            .append('\n');
      }
    }
    output.write(console, json ? report(verdicts) : summary.toString().getBytes(UTF_8));
    return status;
  }

  private Edition edition() {
    for (Edition known : Edition.values()) {
      if (known.name().equals("RFC_" + edition)) {
        return known;
      }
    }
    throw new SdpngException("usage", "--edition takes 2327, 4566 or 8866");
  }

  private Verdict check(String file, SdpValidator sdp, SdpngXml xml) {
    try {
      Input input = input(file);
      List<Diagnostic> found =
          input.format() == Format.SDP
              ? sdp.validate(input)
              : Stream.concat(
                      input.diagnostics().stream(),
                      input.locate(xml.validate(input.bytes())).stream())
                  .toList();
      return new Verdict(
          nameOf(file), found, found.stream().anyMatch(Diagnostic::isError) ? Exit.NO : Exit.DONE);
    } catch (Failure failure) {
      return new Verdict(failure.file, failure.reason.diagnostics(), Exit.FAILED);
    } catch (SdpngException refused) {
      return new Verdict(nameOf(file), refused.diagnostics(), Exit.FAILED);
    }
  }

  private static byte[] report(List<Verdict> verdicts) {
    return Json.object(
        json -> {
          json.writeArrayFieldStart("files");
          for (Verdict verdict : verdicts) {
            json.writeStartObject();
            json.writeStringField("file", verdict.name());
            json.writeBooleanField("valid", verdict.status() == Exit.DONE);
            Json.diagnostics(json, verdict.diagnostics());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
