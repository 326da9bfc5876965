package org.sdpng.calls.model;

import java.util.Locale;

/**
 * A place in a capture or a log. Immutable and thread-safe.
 *
 * @param unit what is counted
 * @param number the frame as Wireshark numbers it, or the line; from 1
 */
public record Location(Unit unit, long number) {
  /** What places in an input are counted in. */
  public enum Unit {
    /** The packets of a capture. */
    FRAME,
    /** The lines of a log. */
    LINE
  }

  /** Returns words such as {@code frame 12}. */
  @Override
  public String toString() {
    return unit.name().toLowerCase(Locale.ROOT) + " " + number;
  }
}
