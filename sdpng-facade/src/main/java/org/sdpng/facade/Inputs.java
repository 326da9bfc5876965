package org.sdpng.facade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sdpng.Limits;
import org.sdpng.calls.TraceReader;
import org.sdpng.input.Input;

/** Finds the description in whatever the caller holds. */
final class Inputs {
  private Inputs() {}

  /** A string has been decoded already, whatever an XML declaration in it says. */
  static Input of(String text) {
    return text.startsWith("<?xml", text.startsWith("\uFEFF") ? 1 : 0)
        ? Input.of(text, Limits.standard())
        : of(text.getBytes(UTF_8));
  }

  static Input of(byte[] bytes) {
    try {
      return TraceReader.standard().first(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  static Input of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return TraceReader.standard().first(in);
    }
  }

  /**
   * Returns the first of several descriptions that stand back to back, which must not be acted on
   * as one.
   */
  static Input single(Input input) {
    return TraceReader.standard().separated(input);
  }
}
