package org.sdpng.view;

import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;

/** The SDP that a view was read from, for giving a diagnostic its line. */
@FunctionalInterface
public interface Source {
  /** For a view that no text stands behind. */
  Source NONE =
      new Source() {
        @Override
        public Diagnostic place(Diagnostic diagnostic, int stream, @Nullable String line) {
          return diagnostic;
        }
      };

  /**
   * Returns a diagnostic with the place of a line, or else of the stream's first line.
   *
   * @param stream the stream's position, or -1 for the session
   * @param line how the line begins, such as {@code a=setup} or {@code c=}; or null
   */
  Diagnostic place(Diagnostic diagnostic, int stream, @Nullable String line);
}
