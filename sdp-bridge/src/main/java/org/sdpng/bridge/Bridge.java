package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Part;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.syntax.SdpText;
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
  private static final Bridge STANDARD = new Bridge(Limits.standard(), false, false);

  private final Limits limits;
  private final boolean strict;
  private final boolean canonical;

  private Bridge(Limits limits, boolean strict, boolean canonical) {
    this.limits = limits;
    this.strict = strict;
    this.canonical = canonical;
  }

  /** Returns the lenient bridge that keeps layout, with the default limits. */
  public static Bridge standard() {
    return STANDARD;
  }

  /** Returns this bridge with other limits. */
  public Bridge withLimits(Limits limits) {
    return new Bridge(limits, strict, canonical);
  }

  /**
   * Returns this bridge with irregular input, and whatever has no SDP form, an error or a warning.
   */
  public Bridge withStrict(boolean strict) {
    return new Bridge(limits, strict, canonical);
  }

  /**
   * Returns this bridge with layout ignored or kept. A canonical bridge neither records nor applies
   * layout, and is quicker.
   */
  public Bridge withCanonical(boolean canonical) {
    return new Bridge(limits, strict, canonical);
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
    return read(Input.of(bytes, limits));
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
              ? toSdpng(SessionDescription.parse(bytes, limits), bytes)
              : xml().read(bytes);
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
    Rendering rendering = new Rendering(description, limits, strict);
    return canonical ? rendering.canonical() : rendering.laidOut();
  }

  /**
   * Translates SDP to SDPng. The diagnostics include those of the parse.
   *
   * @throws SdpngException if the result is over a limit, or when strict if the SDP is irregular
   */
  public Result<Description> toSdpng(SessionDescription sdp) {
    return toSdpng(sdp, sdp.toBytes());
  }

  private Result<Description> toSdpng(SessionDescription sdp, byte[] bytes) {
    Findings findings = new Findings(limits, strict);
    findings.addIrregular(sdp.diagnostics());
    SourceMap source = new SourceMap(SdpText.scan(bytes, limits));
    Description description = new SessionReader(source, limits, findings).description();
    findings.throwIfFailed();
    if (!canonical) {
      List<Section> sections =
          new SessionWriter(description, limits, new Findings(limits, false)).sections();
      List<Part> parts = new ArrayList<>(description.parts());
      parts.add(Part.ofText(Elements.LAYOUT_PART, LayoutRecorder.record(source, sections).text()));
      description = description.withParts(parts);
    }
    return findings.result(description);
  }

  /**
   * Translates SDPng to SDP. Whatever has no SDP form is named in a warning.
   *
   * @throws SdpngException if a value cannot stand in SDP or the result is over a limit, or when
   *     strict if anything has no SDP form
   */
  public Result<SessionDescription> toSdp(Description description) {
    Result<byte[]> written = write(description, Format.SDP);
    return new Result<>(SessionDescription.parse(written.value(), limits), written.diagnostics());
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
