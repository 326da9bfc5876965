package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.calls.capture.CaptureReader;
import org.sdpng.calls.diagnosis.TraceDiagnosis;
import org.sdpng.calls.log.LogReader;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.model.Trace;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.pairing.CallCollector;
import org.sdpng.calls.rtp.RtpCounter;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.negotiation.AnswerChecker;

/**
 * Finds the calls in a capture or a log, and judges them. The input may be pcap, pcapng or text,
 * and gzipped; which it is, is told by content. It is read as a stream. Immutable and thread-safe.
 *
 * <pre>{@code
 * for (Call call : TraceReader.standard().read(Path.of("failed.pcap")).value().calls()) {
 *   System.out.println(call.id() + ": " + call.verdict());
 * }
 * }</pre>
 *
 * <p>An input that is damaged, cut off or over a limit gives what can be read, and the result's
 * diagnostics say what could not.
 */
public final class TraceReader {
  private static final TraceReader STANDARD =
      new TraceReader(Limits.standard(), AnswerChecker.standard());

  private final Limits limits;
  private final AnswerChecker checker;

  private TraceReader(Limits limits, AnswerChecker checker) {
    this.limits = limits;
    this.checker = checker;
  }

  /** Returns a reader with the default limits and the standard checker. */
  public static TraceReader standard() {
    return STANDARD;
  }

  /** Returns a reader with other limits, which hold for its checker too. */
  public TraceReader withLimits(Limits limits) {
    return new TraceReader(limits, checker);
  }

  /**
   * Returns a reader that checks answers with another checker, such as one with more format rules.
   */
  public TraceReader withChecker(AnswerChecker checker) {
    return new TraceReader(limits, checker);
  }

  /** Reads the text of a log. */
  public Result<Trace> read(String text) {
    return read(text.getBytes(UTF_8));
  }

  /**
   * Reads a capture or a log.
   *
   * @throws SdpngException if it is gzipped, and damaged from its start
   */
  public Result<Trace> read(byte[] bytes) {
    try {
      return read(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /**
   * Reads a file that holds a capture or a log.
   *
   * @throws IOException if the file cannot be read
   * @throws SdpngException if it is gzipped, and damaged from its start
   */
  public Result<Trace> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /**
   * Reads a capture or a log to its end, and leaves the stream open.
   *
   * @throws IOException if the stream cannot be read
   * @throws SdpngException if it is gzipped, and damaged from its start
   */
  public Result<Trace> read(InputStream in) throws IOException {
    Result<TraceDiagnosis> found = scan(TraceSource.open(in));
    return new Result<>(found.value().trace(), found.diagnostics());
  }

  /**
   * Returns every description of a capture or a log, numbered as {@link #read(InputStream)} numbers
   * them, and judges no call. It leaves the stream open.
   *
   * @throws IOException if the stream cannot be read
   * @throws SdpngException if it is gzipped, and damaged from its start
   */
  public Result<List<TracedDescription>> descriptions(InputStream in) throws IOException {
    return descriptions(TraceSource.open(in));
  }

  /**
   * Finds one description as {@link Input#of(byte[], Limits)} does, but in any capture or log too.
   * Of several it takes the first, with a warning. It leaves the stream open.
   *
   * @throws IOException if the stream cannot be read
   * @throws SdpngException if the input is a capture or a message with no description, or is over a
   *     limit
   */
  public Input first(InputStream in) throws IOException {
    TraceSource source = TraceSource.open(in);
    if (source.isCapture()) {
      return FirstDescription.of(descriptions(source), "a capture");
    }
    Limit largest =
        limits.get(Limit.SDP_BYTES) > limits.get(Limit.XML_BYTES)
            ? Limit.SDP_BYTES
            : Limit.XML_BYTES;
    byte[] bytes;
    try {
      bytes = source.stream().readNBytes(limits.get(largest));
      int next = source.stream().read();
      if (next >= 0) {
        return firstOfLongText(bytes, next, source, largest);
      }
    } catch (EOFException | ZipException damaged) {
      throw new SdpngException(
          "input-cut-off",
          "the compressed file ends early or is damaged; sdpng calls reads what there is");
    }
    return FirstDescription.ofText(
        bytes,
        limits,
        () -> {
          try {
            return descriptions(new TraceSource(new ByteArrayInputStream(bytes), source.head()));
          } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
          }
        });
  }

  /**
   * Returns the first of several bare descriptions that stand back to back, with a warning; and any
   * other input as it is. {@link #first} leaves those together, so that a conversion keeps every
   * byte. Call this before you act on what they say.
   */
  public Input separated(Input input) {
    if (input.format() != Format.SDP
        || new String(input.bytes(), ISO_8859_1).indexOf("v=0", 1) < 0
        || !input.diagnostics().isEmpty()) {
      return input;
    }
    try {
      Result<List<TracedDescription>> found = descriptions(new ByteArrayInputStream(input.bytes()));
      return found.value().size() < 2
          ? input
          : FirstDescription.of(found, "a list of descriptions");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /**
   * Text that is too long for one description is a log if its beginning has one among other text.
   */
  private Input firstOfLongText(byte[] start, int next, TraceSource source, Limit largest)
      throws IOException {
    if (FirstDescription.beginsAsDescription(start)
        || descriptions(new ByteArrayInputStream(start)).value().isEmpty()) {
      throw new LimitException(largest, limits.get(largest), 0, 0);
    }
    InputStream read =
        new SequenceInputStream(
            new ByteArrayInputStream(start), new ByteArrayInputStream(new byte[] {(byte) next}));
    return FirstDescription.of(
        descriptions(
            new TraceSource(new SequenceInputStream(read, source.stream()), source.head())),
        "a log");
  }

  private Result<List<TracedDescription>> descriptions(TraceSource source) throws IOException {
    Result<TraceDiagnosis> found = scan(source);
    return new Result<>(List.copyOf(found.value().descriptions()), found.diagnostics());
  }

  private Result<TraceDiagnosis> scan(TraceSource source) throws IOException {
    Omissions omissions = new Omissions();
    RtpCounter counter = new RtpCounter(limits, omissions);
    CallCollector collector = new CallCollector(limits, counter, omissions);
    if (source.isCapture()) {
      CaptureReader.read(source.stream(), limits, collector, counter, omissions);
    } else {
      LogReader.read(source.stream(), source.head(), limits, collector, omissions);
    }
    TraceDiagnosis diagnosis =
        new TraceDiagnosis(collector, counter, checker.withLimits(limits), limits);
    List<Diagnostic> diagnostics = omissions.list();
    if (diagnosis.descriptions().isEmpty()) {
      diagnostics.add(
          Diagnostic.warning(
              "no-descriptions",
              source.isCapture()
                  ? "no SIP, RTSP or HTTP message in this capture holds a session description that"
                      + " can be read"
                  : "this is not a pcap or pcapng capture, and no session description was found in"
                      + " it as text"));
    }
    return new Result<>(diagnosis, diagnostics);
  }
}
