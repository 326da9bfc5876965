package org.sdpng.cli.migrate;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;

/**
 * What became of one file.
 *
 * @param file the source file
 * @param kind which count it goes to
 * @param diagnostics its warnings; or why it failed or was skipped
 * @param descriptions how many of its descriptions have their results in place
 * @param wrapped whether a message, log or capture stood around them, and is left behind
 */
public record FileResult(
    Path file, Kind kind, List<Diagnostic> diagnostics, int descriptions, boolean wrapped) {
  FileResult(Path file, Kind kind, List<Diagnostic> diagnostics) {
    this(file, kind, diagnostics, 0, false);
  }

  /** The ways in which work on a file ends. */
  public enum Kind {
    /** The result was written. */
    WRITTEN,
    /** The very same result was there already. */
    UNCHANGED,
    /** It is not a description in the source format. */
    SKIPPED,
    /** Nothing was written, or not every description of a log was. */
    FAILED
  }

  static FileResult skipped(Path file, String reason) {
    return new FileResult(
        file, Kind.SKIPPED, List.of(new Diagnostic(Severity.NOTE, "skipped", reason, 0, 0)));
  }

  static FileResult failed(Path file, String code, String message) {
    return new FileResult(file, Kind.FAILED, List.of(Diagnostic.error(code, message)));
  }

  static FileResult failed(Path file, IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof AccessDeniedException) {
      message += ": permission denied";
    } else if (cause instanceof NoSuchFileException) {
      message += ": no such file";
    } else if (cause instanceof FileAlreadyExistsException) {
      message += ": a file stands where a folder is needed";
    }
    return failed(file, "io-error", message);
  }
}
