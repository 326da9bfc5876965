package org.sdpng.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;

/**
 * Reads, writes and validates SDPng documents. Immutable and thread-safe.
 *
 * <pre>{@code
 * Description description = SdpngXml.standard().read(bytes).value();
 * byte[] tidy = SdpngXml.standard().write(description);
 * }</pre>
 */
public final class SdpngXml {
  private static final SdpngXml STANDARD = new SdpngXml(Limits.standard(), false, null);

  private final Limits limits;
  private final boolean strict;
  private final @Nullable Schemas schemas;

  private SdpngXml(Limits limits, boolean strict, @Nullable Schemas schemas) {
    this.limits = limits;
    this.strict = strict;
    this.schemas = schemas;
  }

  /** Returns the lenient reader and writer, with the default limits and the standard packages. */
  public static SdpngXml standard() {
    return STANDARD;
  }

  /** Returns this with other limits. */
  public SdpngXml withLimits(Limits limits) {
    return new SdpngXml(limits, strict, schemas);
  }

  /** Returns this with what is irregular, such as a dangling reference, an error or a warning. */
  public SdpngXml withStrict(boolean strict) {
    return new SdpngXml(limits, strict, schemas);
  }

  /**
   * Returns this with one more package to {@link #validate} against. It takes the place of a
   * standard package with the same namespace. Its import of the SDPng namespace means our base
   * schema, whatever location it names.
   *
   * @throws SdpngException if the schema cannot be read or does not compile
   */
  public SdpngXml withSchema(Path schema) {
    List<Path> all = new ArrayList<>(schemas == null ? List.of() : schemas.added());
    all.add(schema);
    return new SdpngXml(limits, strict, Schemas.with(all));
  }

  /**
   * Reads a document in any encoding. No schema is needed or consulted.
   *
   * @throws SdpngException if the bytes are not SDPng, have no clear meaning, or are over a limit
   */
  public Result<Description> read(byte[] document) {
    Findings findings = new Findings(limits, strict);
    return findings.result(read(document, findings, false));
  }

  /**
   * Returns every problem in a document: against the schemas, and against the rules that they
   * cannot state. The document is valid if none is an error.
   *
   * @throws LimitException if the document is over a limit
   */
  public List<Diagnostic> validate(byte[] document) {
    Findings findings = new Findings(limits, strict);
    try {
      read(document, findings, true);
      new SchemaCheck(schemas == null ? Schemas.standard() : schemas, findings)
          .run(document, limits);
    } catch (LimitException refused) {
      throw refused;
    } catch (SdpngException fatal) {
      findings.addAll(fatal.diagnostics());
    }
    return findings.list();
  }

  /**
   * Writes a description as indented UTF-8.
   *
   * @throws SdpngException if it has a name or a character that XML cannot hold, or is over a limit
   */
  public byte[] write(Description description) {
    return new DocumentWriter(description, limits).bytes();
  }

  private Description read(byte[] document, Findings findings, boolean validating) {
    limits.check(Limit.XML_BYTES, document.length);
    DocumentFeed feed = new DocumentFeed(new Cursor(document, limits), findings);
    return new TreeReader(
            BaseContext.unmarshal(feed),
            feed,
            new Rules(findings, limits, validating),
            limits,
            findings)
        .description();
  }
}
