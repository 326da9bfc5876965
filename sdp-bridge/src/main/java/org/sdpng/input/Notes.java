package org.sdpng.input;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;

/** What one search for a description has to tell. */
final class Notes {
  private final List<Diagnostic> found = new ArrayList<>();

  void unwrapped(Excerpt outer, int offset, String wrapping) {
    found.add(
        outer.at(
            offset, Severity.NOTE, "unwrapped", "the description was taken out of " + wrapping));
  }

  /** Reports the descriptions after the first, the nearest of which stands at an offset. */
  void several(Excerpt outer, int offset, int others) {
    String message =
        "several descriptions ("
            + (others + 1)
            + ") stand in this input, and only the first is read; the second starts here; sdpng"
            + " calls lists them, and FILE#N names one";
    found.add(outer.at(offset, Severity.WARNING, "several-descriptions", message));
  }

  void cutShort(Excerpt outer, int offset, String sign) {
    found.add(
        outer.at(
            offset,
            Severity.WARNING,
            "cut-short",
            sign
                + ", so the description may be cut short; check that all of it was copied, or let"
                + " sdpng calls read the log and name it as FILE#N"));
  }

  List<Diagnostic> list() {
    return List.copyOf(found);
  }
}
