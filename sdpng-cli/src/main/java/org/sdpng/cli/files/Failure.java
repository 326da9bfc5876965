package org.sdpng.cli.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.sdpng.SdpngException;

/** Ends a command because of one file, which its diagnostics are then printed under. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String file;
  public final SdpngException reason;

  public Failure(String file, SdpngException reason) {
    super(reason);
    this.file = file;
    this.reason = reason;
  }

  /** Returns the failure to do something with a file; the action is a verb such as {@code read}. */
  public static Failure of(String file, String action, IOException cause) {
    SdpngException reason =
        new SdpngException("io-error", "cannot " + action + " this: " + describe(cause));
    reason.initCause(cause);
    return new Failure(file, reason);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason != null ? reason : cause.getClass().getSimpleName();
  }
}
