package org.sdpng.cli.migrate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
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
  private final List<FileResult> skipped = new ArrayList<>();
  private final List<FileResult> warned = new ArrayList<>();
  private final int listed;
  private int descriptions;
  private int wrappers;

  /** Starts at zero; it will count all files, and list at most some number of each kind. */
  public Tally(int listed) {
    this.listed = listed;
  }

  /** Counts one file. */
  public void add(FileResult outcome) {
    counts.merge(outcome.kind(), 1, Integer::sum);
    descriptions += outcome.descriptions();
    wrappers += outcome.wrapped() ? 1 : 0;
    if (outcome.kind() == FileResult.Kind.SKIPPED) {
      list(skipped, outcome, outcome.diagnostics());
      return;
    }
    if (outcome.kind() != FileResult.Kind.FAILED) {
      // A file is listed with the first warning of each code.
      Map<String, Diagnostic> firsts = new LinkedHashMap<>();
      for (Diagnostic found : outcome.diagnostics()) {
        if (found.severity() == Severity.WARNING) {
          warnings.merge(found.code(), 1, Integer::sum);
          firsts.putIfAbsent(found.code(), found);
        }
      }
      list(warned, outcome, List.copyOf(firsts.values()));
      return;
    }
    List<Diagnostic> cause =
        outcome.diagnostics().stream().filter(Diagnostic::isError).limit(1).toList();
    cause.forEach(found -> errors.merge(found.code(), 1, Integer::sum));
    list(failures, outcome, cause);
  }

  private void list(List<FileResult> files, FileResult outcome, List<Diagnostic> reasons) {
    if (files.size() < listed && !reasons.isEmpty()) {
      files.add(new FileResult(outcome.file(), outcome.kind(), reasons));
    }
  }

  /** Returns the number of descriptions whose result is in place. */
  public int descriptions() {
    return descriptions;
  }

  /** Returns the number of converted files that hold more than their descriptions. */
  public int wrappers() {
    return wrappers;
  }

  /** Returns the first skipped files, each with the reason. */
  public List<FileResult> skipped() {
    return skipped;
  }

  /** Returns the first files that were converted with a warning. */
  public List<FileResult> warned() {
    return warned;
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
