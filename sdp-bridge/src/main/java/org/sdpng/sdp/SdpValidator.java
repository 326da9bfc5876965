package org.sdpng.sdp;

import java.util.List;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.internal.Findings;

/**
 * Lists every problem in SDP: what the parser warns of, what an edition's grammar forbids, and what
 * is wrong across lines. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Diagnostic> problems = SdpValidator.standard().withStrict(true).validate(bytes);
 * }</pre>
 */
public final class SdpValidator {
  private static final SdpValidator STANDARD =
      new SdpValidator(Edition.RFC_8866, false, Limits.standard());

  private final Edition edition;
  private final boolean strict;
  private final Limits limits;

  private SdpValidator(Edition edition, boolean strict, Limits limits) {
    this.edition = edition;
    this.strict = strict;
    this.limits = limits;
  }

  /** Returns a lenient validator for RFC 8866, with the default limits. */
  public static SdpValidator standard() {
    return STANDARD;
  }

  /** Returns this validator for another edition. */
  public SdpValidator withEdition(Edition edition) {
    return new SdpValidator(edition, strict, limits);
  }

  /** Returns this validator, for which a broken rule is an error when strict, or else a warning. */
  public SdpValidator withStrict(boolean strict) {
    return new SdpValidator(edition, strict, limits);
  }

  /** Returns this validator with other limits. */
  public SdpValidator withLimits(Limits limits) {
    return new SdpValidator(edition, strict, limits);
  }

  /**
   * Validates the SDP in some bytes, which may be wrapped in any way that {@link Input} knows.
   *
   * @throws SdpngException if the bytes hold no SDP, or are over a limit
   */
  public List<Diagnostic> validate(byte[] bytes) {
    return validate(Input.of(bytes, limits));
  }

  /**
   * Validates an input, and gives places in the whole of it.
   *
   * @throws SdpngException if the input is not SDP, or is over a limit
   */
  public List<Diagnostic> validate(Input input) {
    if (input.format() != Format.SDP) {
      throw new SdpngException("not-a-description", "this is XML, not SDP; validate it as SDPng");
    }
    List<Diagnostic> found =
        input.locate(validate(SessionDescription.parse(input.bytes(), limits)));
    return Stream.concat(input.diagnostics().stream().map(this::judged), found.stream()).toList();
  }

  /** Validates a description, and returns what was found in the order of its lines. */
  public List<Diagnostic> validate(SessionDescription description) {
    Findings findings = new Findings(limits, strict);
    description.diagnostics().stream()
        .filter(found -> found.line() > 0)
        .map(this::judged)
        .forEach(findings::add);
    Bundles bundles = new Bundles(description);
    List.of(
            new FieldChecks(description, edition, findings),
            new ValueChecks(description, edition, findings),
            new AttributeChecks(description, edition, findings),
            new ReferenceChecks(description, findings),
            new CapabilityChecks(description, findings),
            new RepairChecks(description, findings),
            new ExtensionChecks(description, findings),
            new TransportChecks(description, bundles, findings),
            new BundleChecks(description, bundles, findings))
        .forEach(Checks::run);
    // The parser's own count of what it left out has no place, and stays at the end.
    return Stream.concat(
            findings.list().stream(),
            description.diagnostics().stream().filter(found -> found.line() == 0))
        .toList();
  }

  private Diagnostic judged(Diagnostic found) {
    return strict && found.severity() == Severity.WARNING
        ? new Diagnostic(
            Severity.ERROR, found.code(), found.message(), found.line(), found.column())
        : found;
  }
}
