package org.sdpng.cli;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;

  /** Invalid, nothing in common, different, or some files failed. */
  static final int NO = 1;

  /** The job could not be done. */
  static final int FAILED = 2;

  private Exit() {}
}
