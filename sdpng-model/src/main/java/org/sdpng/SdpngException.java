package org.sdpng;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input was refused, or the work could not be done. Every exception that sdpng throws because
 * of its input is of this family. Its diagnostics are immutable and safe to share between threads.
 */
public class SdpngException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Diagnostic> diagnostics;

  /** Makes an exception for one error that has no place in a text. */
  public SdpngException(String code, String message) {
    this(List.of(Diagnostic.error(code, message)));
  }

  /** Makes an exception whose message is the first error among the diagnostics. */
  public SdpngException(List<Diagnostic> diagnostics) {
    super(summary(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns everything that was found, warnings included. Empty after deserialization. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }

  private static String summary(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    if (errors.isEmpty()) {
      return diagnostics.toString();
    }
    return errors.get(0) + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "");
  }
}
