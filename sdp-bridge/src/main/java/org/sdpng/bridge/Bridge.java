package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.layout.Layout;
import org.sdpng.bridge.layout.LayoutRecorder;
import org.sdpng.bridge.layout.LinePairing;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.bridge.reading.SessionReader;
import org.sdpng.bridge.reading.SourcePlaces;
import org.sdpng.bridge.writing.Rendering;
import org.sdpng.bridge.writing.SessionWriter;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Part;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.access.Parsed;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.view.PotentialConfigurations;
import org.sdpng.vocabulary.Elements;
import org.sdpng.xml.SdpngXml;

/**
 * Translates between SDP and SDPng, and loses nothing on the way there and back. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Description description = Bridge.standard().read(sdpOrXml).value();
 * byte[] sdp = Bridge.standard().write(description, Format.SDP).value();
 * }</pre>
 */
public final class Bridge {
  private static final Bridge STANDARD = new Bridge(Limits.standard(), false, false, false);

  private final Limits limits;
  private final boolean strict;
  private final boolean canonical;
  private final boolean configurations;

  private Bridge(Limits limits, boolean strict, boolean canonical, boolean configurations) {
    this.limits = limits;
    this.strict = strict;
    this.canonical = canonical;
    this.configurations = configurations;
  }

  /** Returns the lenient bridge that keeps layout, with the default limits. */
  public static Bridge standard() {
    return STANDARD;
  }

  /** Returns this bridge with other limits. */
  public Bridge withLimits(Limits limits) {
    return new Bridge(limits, strict, canonical, configurations);
  }

  /**
   * Returns this bridge with irregular input, and whatever has no SDP form, an error or a warning.
   */
  public Bridge withStrict(boolean strict) {
    return new Bridge(limits, strict, canonical, configurations);
  }

  /**
   * Returns this bridge with layout ignored or kept. A canonical bridge neither records nor applies
   * layout, and is quicker.
   */
  public Bridge withCanonical(boolean canonical) {
    return new Bridge(limits, strict, canonical, configurations);
  }

  /**
   * Returns this bridge with the lines of RFC 5939 translated or carried. When they are translated,
   * each potential configuration is read as further alternatives, and alternatives that share an
   * address and a port but differ in protocol or attributes are written as potential
   * configurations. That keeps the meaning and not the bytes, so the SDP is canonical.
   */
  public Bridge withCapabilityNegotiation(boolean translated) {
    return new Bridge(limits, strict, canonical, translated);
  }

  /**
   * Reads SDP or SDPng, bare or in any of the wrappings that {@link Input} knows.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public Result<Description> read(String text) {
    return read(Input.of(text, limits));
  }

  /**
   * Reads SDP or SDPng, bare or in any of the wrappings that {@link Input} knows.
   *
   * @throws SdpngException if there is no description, or it is refused
   */
  public Result<Description> read(byte[] bytes) {
    return SdpText.isBare(bytes)
        ? toSdpng(SessionDescription.parse(bytes, limits))
        : read(Input.of(bytes, limits));
  }

  /**
   * Reads a description that has been found. Diagnostics have their places in the whole input.
   *
   * @throws SdpngException if the description is refused
   */
  public Result<Description> read(Input input) {
    byte[] bytes = input.bytes();
    Result<Description> read;
    try {
      read =
          input.format() == Format.SDP
              ? toSdpng(Parsed.parse(bytes, limits), input::locate)
              : expanded(xml().read(bytes));
    } catch (LimitException refused) {
      throw refused;
    } catch (SdpngException refused) {
      throw new SdpngException(located(input, refused.diagnostics()));
    }
    if (input.diagnostics().isEmpty()) {
      return new Result<>(read.value(), input.locate(read.diagnostics()));
    }
    Findings findings = new Findings(limits, strict);
    findings.addIrregular(input.diagnostics());
    findings.throwIfFailed();
    return new Result<>(read.value(), located(input, read.diagnostics()));
  }

  /**
   * Writes a description in either format.
   *
   * @throws SdpngException if a value cannot stand in that format, or the result is over a limit
   */
  public Result<byte[]> write(Description description, Format format) {
    if (format == Format.SDPNG) {
      return new Result<>(
          xml().write(canonical ? withoutLayout(description) : description), List.of());
    }
    Rendering rendering = new Rendering(description, limits, strict, configurations);
    return canonical ? rendering.canonical() : rendering.laidOut();
  }

  /**
   * Translates SDP to SDPng. The diagnostics include those of the parse.
   *
   * @throws SdpngException if the result is over a limit, or when strict if the SDP is irregular
   */
  public Result<Description> toSdpng(SessionDescription sdp) {
    return toSdpng(sdp, UnaryOperator.identity());
  }

  private Result<Description> toSdpng(
      SessionDescription sdp, UnaryOperator<List<Diagnostic>> locate) {
    Findings findings = new Findings(limits, strict);
    findings.addIrregular(sdp.diagnostics());
    SdpText text = Parsed.text(sdp);
    limits.check(Limit.SDP_BYTES, text.bytes().length);
    limits.check(Limit.SDP_LINES, text.count());
    boolean laidOut = !canonical && !configurations;
    SourceMap source = new SourceMap(text, laidOut);
    Description description =
        new SessionReader(source, Layout.NEWEST, limits, findings)
            .description(sdp.media(), new SourcePlaces(source, locate));
    findings.throwIfFailed();
    if (laidOut) {
      if (!source.isRegular()) {
        LinePairing.apply(
            source,
            new SessionWriter(description, limits, new Findings(limits, false))
                .keyedSections(null));
      }
      List<Part> parts = new ArrayList<>(description.parts());
      parts.add(Part.ofText(Elements.LAYOUT_PART, LayoutRecorder.record(source).text()));
      description = description.withParts(parts);
    }
    return expanded(findings.result(description));
  }

  private Result<Description> expanded(Result<Description> read) {
    if (!configurations) {
      return read;
    }
    Findings findings = new Findings(limits, strict);
    findings.addAll(read.diagnostics());
    return findings.result(
        PotentialConfigurations.asAlternatives(
            withoutLayout(read.value()),
            limits,
            message -> findings.irregular("configuration-left-out", message, 0, 0)));
  }

  /**
   * Translates SDPng to SDP. Whatever has no SDP form is named in a warning.
   *
   * @throws SdpngException if a value cannot stand in SDP or the result is over a limit, or when
   *     strict if anything has no SDP form
   */
  public Result<SessionDescription> toSdp(Description description) {
    Result<byte[]> written = write(description, Format.SDP);
    return new Result<>(Parsed.parse(written.value(), limits), written.diagnostics());
  }

  private SdpngXml xml() {
    return SdpngXml.standard().withLimits(limits).withStrict(strict);
  }

  private static Description withoutLayout(Description description) {
    List<Part> parts = new ArrayList<>(description.parts());
    parts.removeIf(part -> part.type().equals(Elements.LAYOUT_PART));
    return description.withParts(parts);
  }

  private static List<Diagnostic> located(Input input, List<Diagnostic> found) {
    if (found.isEmpty()) {
      return input.diagnostics();
    }
    List<Diagnostic> all = new ArrayList<>(input.diagnostics());
    all.addAll(input.locate(found));
    return all;
  }
}
