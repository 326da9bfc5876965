package org.sdpng.facade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.calls.TraceReader;
import org.sdpng.calls.model.Trace;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Collapse;
import org.sdpng.negotiation.Collapser;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.sdp.SdpValidator;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.xml.SdpngXml;

/**
 * The common jobs, in one call each and with the standard options. Thread-safe.
 *
 * <pre>{@code
 * String xml = Sdpng.toSdpng(sdp).value();
 * String answer = Sdpng.session(local).answer(offer);
 * List<Call> calls = Sdpng.calls(Path.of("failed.pcap")).value().calls();
 * }</pre>
 *
 * <p>A string is the text itself, and never a file's name. A description may be SDP or SDPng, bare
 * or in a message, JSON, a log or a capture; of several the first is taken, with a warning. Bare
 * ones that stand back to back are converted and validated whole. For other options and limits, go
 * to {@link Bridge}, {@link Collapser}, {@link Negotiator}, {@link SdpValidator}, {@link SdpngXml}
 * and {@link TraceReader}, which do the work.
 */
public final class Sdpng {
  private static final Bridge BRIDGE = Bridge.standard();

  private Sdpng() {}

  /**
   * Reads a description into the model.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public static Result<Description> read(String text) {
    return BRIDGE.read(Inputs.single(Inputs.of(text)));
  }

  /** As {@link #read(String)}, for bytes. */
  public static Result<Description> read(byte[] bytes) {
    return BRIDGE.read(Inputs.single(Inputs.of(bytes)));
  }

  /** As {@link #read(String)}, for a file. */
  public static Result<Description> read(Path file) throws IOException {
    return BRIDGE.read(Inputs.single(Inputs.of(file)));
  }

  /**
   * Converts a description to SDPng XML, from which {@link #toSdp(String)} gives the same bytes
   * back.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public static Result<String> toSdpng(String text) {
    return toSdpng(BRIDGE.read(Inputs.of(text)));
  }

  /** As {@link #toSdpng(String)}, for bytes. */
  public static Result<String> toSdpng(byte[] bytes) {
    return toSdpng(BRIDGE.read(Inputs.of(bytes)));
  }

  /** As {@link #toSdpng(String)}, for a file. */
  public static Result<String> toSdpng(Path file) throws IOException {
    return toSdpng(BRIDGE.read(Inputs.of(file)));
  }

  /**
   * Converts a description to SDP, which has {@code toString()} and {@code toBytes()}. Whatever has
   * no SDP form is named in a warning.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public static Result<SessionDescription> toSdp(String text) {
    return Results.then(BRIDGE.read(Inputs.of(text)), BRIDGE::toSdp);
  }

  /** As {@link #toSdp(String)}, for bytes. */
  public static Result<SessionDescription> toSdp(byte[] bytes) {
    return Results.then(BRIDGE.read(Inputs.of(bytes)), BRIDGE::toSdp);
  }

  /** As {@link #toSdp(String)}, for a file. */
  public static Result<SessionDescription> toSdp(Path file) throws IOException {
    return Results.then(BRIDGE.read(Inputs.of(file)), BRIDGE::toSdp);
  }

  /**
   * Lists every problem in a description. It is valid if none {@linkplain Diagnostic#isError() is
   * an error}.
   *
   * @throws SdpngException if there is no description, or it is over a limit
   */
  public static List<Diagnostic> validate(String text) {
    return validate(Inputs.of(text));
  }

  /** As {@link #validate(String)}, for bytes. */
  public static List<Diagnostic> validate(byte[] bytes) {
    return validate(Inputs.of(bytes));
  }

  /** As {@link #validate(String)}, for a file. */
  public static List<Diagnostic> validate(Path file) throws IOException {
    return validate(Inputs.of(file));
  }

  /**
   * Finds what some parties have in common. A diagnostic about one begins with its place in the
   * list, as in {@code party 2}.
   *
   * @throws IllegalArgumentException if there is no party
   * @throws SdpngException if a description is refused
   */
  public static Result<Collapse> collapse(String... parties) {
    List<Result<Description>> read = new ArrayList<>();
    for (String party : parties) {
      read.add(Results.about("party " + (read.size() + 1), () -> read(party)));
    }
    return collapse(read);
  }

  /** As {@link #collapse(String...)}, for bytes. */
  public static Result<Collapse> collapse(byte[]... parties) {
    List<Result<Description>> read = new ArrayList<>();
    for (byte[] party : parties) {
      read.add(Results.about("party " + (read.size() + 1), () -> read(party)));
    }
    return collapse(read);
  }

  /** As {@link #collapse(String...)}, for files. A diagnostic about one begins with its path. */
  public static Result<Collapse> collapse(Path... parties) throws IOException {
    List<Result<Description>> read = new ArrayList<>();
    for (Path party : parties) {
      read.add(Results.about(party.toString(), () -> read(party)));
    }
    return collapse(read);
  }

  /**
   * Finds the calls in a log or a capture, and judges them. The diagnostics say what could not be
   * read.
   *
   * @throws SdpngException if the input is gzipped, and damaged from its start
   */
  public static Result<Trace> calls(String text) {
    return TraceReader.standard().read(text);
  }

  /** As {@link #calls(String)}, for bytes. */
  public static Result<Trace> calls(byte[] bytes) {
    return TraceReader.standard().read(bytes);
  }

  /** As {@link #calls(String)}, for a file. */
  public static Result<Trace> calls(Path file) throws IOException {
    return TraceReader.standard().read(file);
  }

  /**
   * Starts our side of one call, with a random session id of its own. The description has our own
   * codecs, addresses and keys, written as the offer that we would make.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public static MediaSession session(String text) {
    return MediaSession.start(read(text));
  }

  /** As {@link #session(String)}, for bytes. */
  public static MediaSession session(byte[] bytes) {
    return MediaSession.start(read(bytes));
  }

  /** As {@link #session(String)}, for a file. */
  public static MediaSession session(Path file) throws IOException {
    return MediaSession.start(read(file));
  }

  /**
   * Starts or carries on a call with a negotiator as it stands: its options, its state and its
   * {@linkplain Negotiator#withSessionId session id}.
   */
  public static MediaSession session(Negotiator negotiator) {
    return new MediaSession(negotiator, List.of());
  }

  private static Result<String> toSdpng(Result<Description> read) {
    Result<byte[]> xml = Results.then(read, description -> BRIDGE.write(description, Format.SDPNG));
    return new Result<>(new String(xml.value(), UTF_8), xml.diagnostics());
  }

  private static List<Diagnostic> validate(Input input) {
    return input.format() == Format.SDP
        ? SdpValidator.standard().validate(input)
        : Stream.concat(
                input.diagnostics().stream(),
                input.locate(SdpngXml.standard().validate(input.bytes())).stream())
            .toList();
  }

  private static Result<Collapse> collapse(List<Result<Description>> parties) {
    return Results.then(Results.all(parties), Collapser.standard()::collapse);
  }
}
