package org.sdpng.cli.commands;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;

  /** Invalid, nothing in common, different, or some files failed. */
  public static final int NO = 1;

  /** The job could not be done. */
  public static final int FAILED = 2;

  private Exit() {}
}
