package org.sdpng.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.Severity;

/** Collects the diagnostics of one operation, up to {@link Limit#DIAGNOSTICS}. Not thread-safe. */
public final class Findings {
  private final List<Diagnostic> kept = new ArrayList<>();
  private final int capacity;
  private final boolean strict;
  private int omitted;
  private boolean failed;

  /** Makes an empty collector; when strict, what is merely irregular counts as an error. */
  public Findings(Limits limits, boolean strict) {
    this.capacity = limits.get(Limit.DIAGNOSTICS);
    this.strict = strict;
  }

  /** Adds an error. */
  public void error(String code, String message, int line, int column) {
    add(new Diagnostic(Severity.ERROR, code, message, line, column));
  }

  /** Adds a warning, or an error when strict. */
  public void irregular(String code, String message, int line, int column) {
    add(new Diagnostic(strict ? Severity.ERROR : Severity.WARNING, code, message, line, column));
  }

  /** Adds a warning that stays one when strict. */
  public void warning(String code, String message, int line, int column) {
    add(new Diagnostic(Severity.WARNING, code, message, line, column));
  }

  /** Adds a diagnostic as it is. The first error is kept even when the list is full. */
  public void add(Diagnostic diagnostic) {
    if (kept.size() < capacity || (diagnostic.isError() && !failed)) {
      kept.add(diagnostic);
    } else {
      omitted++;
    }
    failed |= diagnostic.isError();
  }

  /** Adds diagnostics as they are. */
  public void addAll(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      add(diagnostic);
    }
  }

  /** Adds diagnostics whose warnings are errors when strict. */
  public void addIrregular(List<Diagnostic> diagnostics) {
    for (Diagnostic found : diagnostics) {
      boolean raised = strict && found.severity() == Severity.WARNING;
      add(
          raised
              ? new Diagnostic(
                  Severity.ERROR, found.code(), found.message(), found.line(), found.column())
              : found);
    }
  }

  /** Returns whether any error was added. */
  public boolean failed() {
    return failed;
  }

  /**
   * Returns the diagnostics in the order of their places, and a count of any that were not kept.
   */
  public List<Diagnostic> list() {
    if (kept.isEmpty()) {
      return List.of();
    }
    List<Diagnostic> sorted = new ArrayList<>(kept);
    sorted.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
    if (omitted > 0) {
      String message =
          omitted + " more diagnostics are not shown; raise the limit with --limit diagnostics=N";
      sorted.add(new Diagnostic(Severity.NOTE, "more-diagnostics", message, 0, 0));
    }
    return List.copyOf(sorted);
  }

  /** Throws {@link SdpngException} with all the diagnostics if any is an error. */
  public void throwIfFailed() {
    if (failed) {
      throw new SdpngException(list());
    }
  }

  /**
   * Returns the value with the diagnostics, or throws {@link SdpngException} if any is an error.
   */
  public <T> Result<T> result(T value) {
    throwIfFailed();
    return new Result<>(value, list());
  }
}
