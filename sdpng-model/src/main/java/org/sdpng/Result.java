package org.sdpng;

import java.util.List;
import java.util.Objects;

/**
 * What an operation made, with the warnings and notes that came up. An operation that cannot make
 * its value throws {@link SdpngException} instead. Thread-safe when the value is.
 *
 * @param <T> the type of the value
 * @param value what was made
 * @param diagnostics warnings and notes, in the order of the input
 */
public record Result<T>(T value, List<Diagnostic> diagnostics) {
  /** Copies the diagnostics. */
  public Result {
    Objects.requireNonNull(value, "value");
    diagnostics = List.copyOf(diagnostics);
  }
}
