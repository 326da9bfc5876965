package org.sdpng.cli.migrate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sdpng.Diagnostic;
import org.sdpng.Severity;

/** The counts of a migration. Not thread-safe. */
public final class Tally {
  private final Map<FileResult.Kind, Integer> counts = new EnumMap<>(FileResult.Kind.class);
  private final SortedMap<String, Integer> warnings = new TreeMap<>();
  private final SortedMap<String, Integer> errors = new TreeMap<>();
  private final List<FileResult> failures = new ArrayList<>();
  private final int failuresKept;

  /** Starts at zero; it will list at most some number of failures, and count all. */
  public Tally(int failuresKept) {
    this.failuresKept = failuresKept;
  }

  /** Counts one file. */
  public void add(FileResult outcome) {
    counts.merge(outcome.kind(), 1, Integer::sum);
    if (outcome.kind() != FileResult.Kind.FAILED) {
      outcome.diagnostics().stream()
          .filter(found -> found.severity() == Severity.WARNING)
          .forEach(found -> warnings.merge(found.code(), 1, Integer::sum));
      return;
    }
    List<Diagnostic> cause =
        outcome.diagnostics().stream().filter(Diagnostic::isError).limit(1).toList();
    cause.forEach(found -> errors.merge(found.code(), 1, Integer::sum));
    if (failures.size() < failuresKept) {
      failures.add(new FileResult(outcome.file(), outcome.kind(), cause));
    }
  }

  /** Returns the number of files that ended in one way. */
  public int count(FileResult.Kind kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** Returns the number of files whose result is in place. */
  public int converted() {
    return count(FileResult.Kind.WRITTEN) + count(FileResult.Kind.UNCHANGED);
  }

  /** Returns how often each warning came up in the converted files. */
  public SortedMap<String, Integer> warnings() {
    return warnings;
  }

  /** Returns how many files failed, by the code of their first error. */
  public SortedMap<String, Integer> errors() {
    return errors;
  }

  /** Returns the first failures, each with its first error. */
  public List<FileResult> failures() {
    return failures;
  }
}
