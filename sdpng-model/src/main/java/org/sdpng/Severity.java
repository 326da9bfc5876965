package org.sdpng;

/** How much a {@link Diagnostic} matters. Immutable and thread-safe. */
public enum Severity {
  /** Nothing is wrong, but the user should know what was done. */
  NOTE,
  /** The input is irregular, or something could not be carried over; the work went on. */
  WARNING,
  /** The input is invalid, or the work could not be done. */
  ERROR
}
