package org.sdpng.calls.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.Severity;
import org.sdpng.calls.model.Location;

/**
 * What could not be read. Each cause is told once, with its first place and how often it came up.
 */
public final class Omissions {
  private static final int MOST_CAUSES = 100;

  private record Cause(
      Severity severity, String code, String message, Location first, long[] count) {}

  private final Map<String, Cause> causes = new LinkedHashMap<>();

  public void warning(String code, String message, Location at) {
    add(Severity.WARNING, code, message, at);
  }

  public void note(String code, String message, Location at) {
    add(Severity.NOTE, code, message, at);
  }

  /** Says what was left out because of a limit, and how to raise it. */
  public void overLimit(Limit limit, Limits limits, String loss, Location at) {
    warning(
        "limit-reached",
        loss
            + ", because the limit "
            + limit.key()
            + " is "
            + limits.get(limit)
            + "; raise it, or split the input",
        at);
  }

  public List<Diagnostic> list() {
    List<Diagnostic> all = new ArrayList<>();
    for (Cause cause : causes.values()) {
      boolean line = cause.first.unit() == Location.Unit.LINE;
      String more = cause.count[0] > 1 ? " (" + cause.count[0] + " times in all)" : "";
      all.add(
          new Diagnostic(
              cause.severity,
              cause.code,
              (line ? "" : cause.first + ": ") + cause.message + more,
              line ? (int) cause.first.number() : 0,
              line ? 1 : 0));
    }
    return all;
  }

  private void add(Severity severity, String code, String message, Location at) {
    if (causes.size() < MOST_CAUSES || causes.containsKey(message)) {
      causes.computeIfAbsent(message, key -> new Cause(severity, code, message, at, new long[1]))
          .count[0]++;
    }
  }
}
