package org.sdpng;

import java.util.Locale;
import java.util.Objects;
import org.sdpng.text.Printable;

/**
 * One thing found in an input. Immutable and thread-safe.
 *
 * @param severity how much it matters
 * @param code a stable name for the kind of finding, such as {@code dangling-ref}
 * @param message what is wrong and what to change; control characters are spelt as escapes
 * @param line the line, from 1, or 0 when the finding has no place in a text
 * @param column the column, from 1, or 0 when the finding has no place in a text
 */
public record Diagnostic(Severity severity, String code, String message, int line, int column) {
  /** Makes the message safe to print on a terminal. */
  public Diagnostic {
    Objects.requireNonNull(severity, "severity");
    Objects.requireNonNull(code, "code");
    message = Printable.of(message);
  }

  /** Returns an error that has no place in a text. */
  public static Diagnostic error(String code, String message) {
    return new Diagnostic(Severity.ERROR, code, message, 0, 0);
  }

  /** Returns a warning that has no place in a text. */
  public static Diagnostic warning(String code, String message) {
    return new Diagnostic(Severity.WARNING, code, message, 0, 0);
  }

  /** Returns whether the severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /**
   * Returns {@code line:column: severity: message [code]}, without the place when there is none.
   */
  @Override
  public String toString() {
    String place = line > 0 ? line + ":" + column + ": " : "";
    return place + severity.name().toLowerCase(Locale.ROOT) + ": " + message + " [" + code + "]";
  }
}
