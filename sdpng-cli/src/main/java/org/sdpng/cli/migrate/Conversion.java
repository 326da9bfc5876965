package org.sdpng.cli.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.bridge.Bridge;
import org.sdpng.calls.TraceReader;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.model.Description;
import org.sdpng.pipeline.Pipeline;
import org.sdpng.report.Comparer;
import org.sdpng.report.Difference;
import org.sdpng.sdp.SessionDescription;

/**
 * Converts one file, chosen by its content, and checks the result by converting it back.
 * Thread-safe.
 */
public final class Conversion {
  /** How much of a file that is too large to be SDP is read to tell what it is. */
  private static final int HEAD = 64 << 10;

  private final Format to;
  private final Limits limits;
  private final boolean strict;
  private final boolean translates;
  private final Bridge bridge;
  private final Bridge lenient;
  private final TraceReader reader;
  private final @Nullable Pipeline steps;

  /** The file is not one to convert. */
  static final class Skip extends Exception {
    private static final long serialVersionUID = 1L;

    Skip(String reason) {
      super(reason, null, false, false);
    }

    String reason() {
      return String.valueOf(getMessage());
    }
  }

  /**
   * Makes a conversion to a format; when strict, a file with a warning about its content fails.
   * With steps, files of both formats are taken, and each is edited on the way.
   */
  public Conversion(
      Format to,
      Limits limits,
      boolean strict,
      boolean capabilityNegotiation,
      @Nullable Pipeline steps) {
    this.steps = steps;
    this.to = to;
    this.limits = limits;
    this.strict = strict;
    this.translates = capabilityNegotiation;
    this.lenient =
        Bridge.standard().withLimits(limits).withCapabilityNegotiation(capabilityNegotiation);
    this.bridge = lenient.withStrict(strict);
    this.reader = TraceReader.standard().withLimits(limits);
  }

  String ending() {
    return to == Format.SDP ? ".sdp" : ".xml";
  }

  ConvertedFile convert(Path file) throws IOException, Skip {
    try {
      Input input = read(file);
      choose(input, file);
      if (has(input, "several-descriptions")) {
        return convertEach(file, input);
      }
      Result<byte[]> result = convert(input);
      return new ConvertedFile(
          Map.of(0, result.value()), has(input, "unwrapped"), result.diagnostics());
    } catch (SdpngException refused) {
      // A name cannot make a file a description, but it can show that one was meant.
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      boolean meant =
          name.endsWith(to == Format.SDP ? ".sdpng" : ".sdp")
              || (steps != null && name.matches(".*\\.sdp(ng)?"));
      if (isNoDescription(refused) && !meant) {
        throw new Skip("this is not a session description");
      }
      throw refused;
    }
  }

  /**
   * Converts every description of a capture or a log. One that fails does not hold the others back.
   */
  private ConvertedFile convertEach(Path file, Input first) throws IOException {
    Result<List<TracedDescription>> found = descriptions(file);
    if (first.format() == Format.SDPNG || found.value().size() < 2) {
      // Only SDP is searched for in a log, so the others would be lost and the file counted as
      // done.
      throw new SdpngException(
          "several-descriptions",
          "this holds several descriptions, and not all are SDP; save each as a file of its own");
    }
    Map<Integer, byte[]> results = new TreeMap<>();
    List<Diagnostic> diagnostics = new ArrayList<>(found.diagnostics());
    refuseWarningsIfStrict(diagnostics);
    for (TracedDescription description : found.value()) {
      List<Diagnostic> own;
      try {
        Result<byte[]> result = convert(description.input());
        results.put(description.number(), result.value());
        own = result.diagnostics();
      } catch (SdpngException refused) {
        own = refused.diagnostics();
      }
      own.forEach(
          said ->
              diagnostics.add(
                  new Diagnostic(
                      said.severity(),
                      said.code(),
                      "description " + description.number() + ": " + said.message(),
                      said.line(),
                      said.column())));
    }
    return new ConvertedFile(results, true, diagnostics);
  }

  private Result<List<TracedDescription>> descriptions(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return reader.descriptions(in);
    }
  }

  private static boolean has(Input input, String code) {
    return input.diagnostics().stream().anyMatch(found -> found.code().equals(code));
  }

  private Result<byte[]> convert(Input input) {
    Result<Description> read = bridge.read(input);
    List<Diagnostic> diagnostics = new ArrayList<>(read.diagnostics());
    Description description = read.value();
    if (steps != null) {
      Result<Description> edited = steps.apply(description);
      diagnostics.addAll(edited.diagnostics());
      description = edited.value();
    }
    Result<byte[]> written = bridge.write(description, to);
    diagnostics.addAll(written.diagnostics());
    Description back = lenient.read(written.value()).value();
    if (!comesBack(input, description, written.value(), back)) {
      throw new SdpngException(
          "round-trip",
          "the result does not convert back to the same description; this is a fault in sdpng, so"
              + " please report it");
    }
    if (to == Format.SDP && written.diagnostics().isEmpty()) {
      List<Difference> lost = Comparer.standard().withLimits(limits).compare(description, back);
      if (!lost.isEmpty()) {
        diagnostics.add(
            Diagnostic.warning(
                "not-carried",
                "the SDP says less than the document; sdpng diff shows all of it, beginning with "
                    + lost.get(0)));
      }
    }
    refuseWarningsIfStrict(diagnostics);
    return new Result<>(written.value(), diagnostics);
  }

  private boolean comesBack(
      Input input, Description description, byte[] written, Description back) {
    if (steps != null && to == Format.SDPNG) {
      return back.equals(description);
    }
    Result<byte[]> again = lenient.write(back, Format.SDP);
    if (Arrays.equals(to == Format.SDP ? written : input.bytes(), again.value())) {
      return true;
    }
    if (!translates || (to == Format.SDPNG && !back.equals(description))) {
      return false;
    }
    // Translated SDP is canonical. It keeps the meaning, but for lines that it warns of leaving
    // out.
    return !again.diagnostics().isEmpty()
        || Comparer.standard()
            .withLimits(limits)
            .compare(back, lenient.read(again.value()).value())
            .isEmpty();
  }

  private void refuseWarningsIfStrict(List<Diagnostic> diagnostics) {
    for (Diagnostic found : diagnostics) {
      if (strict && found.severity() == Severity.WARNING) {
        throw new SdpngException(
            List.of(
                new Diagnostic(
                    Severity.ERROR, found.code(), found.message(), found.line(), found.column())));
      }
    }
  }

  private Input read(Path file) throws IOException, Skip {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new Skip(
          attributes.isDirectory()
              ? "links to folders are not followed"
              : "this is not a regular file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return reader.first(in);
    } catch (LimitException refused) {
      // A recording or a log beside the descriptions is skipped, not refused for its size.
      try (InputStream in = Files.newInputStream(file)) {
        Input head = Input.of(in.readNBytes(HEAD), Limits.standard());
        choose(head, file);
        if (head.format() == Format.SDP) {
          SessionDescription.parse(head.bytes());
        }
      }
      throw refused;
    }
  }

  private void choose(Input input, Path file) throws Skip {
    if (input.format() == Format.SDPNG) {
      String text = new String(input.bytes(), ISO_8859_1);
      // XML that does not begin in ASCII cannot be searched, and is left to the reader.
      if (text.contains("<") && text.contains(">") && !text.contains("sdpng")) {
        throw new Skip("this is XML, but not SDPng");
      }
    } else if (to == Format.SDP) {
      requireSdp(input, file);
    }
    if (input.format() == to && steps == null) {
      throw new Skip("this is already " + (to == Format.SDP ? "SDP" : "SDPng"));
    }
  }

  private void requireSdp(Input input, Path file) {
    try {
      SessionDescription.parse(input.bytes(), limits);
    } catch (SdpngException refused) {
      if (isNoDescription(refused)
          && file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
        throw new SdpngException(
            "malformed-xml", "this file is named as XML, but holds none; restore it or remove it");
      }
      throw refused;
    }
  }

  private static boolean isNoDescription(SdpngException refused) {
    return refused.diagnostics().stream()
        .anyMatch(found -> found.code().equals("not-a-description"));
  }
}
