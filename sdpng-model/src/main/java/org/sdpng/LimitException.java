package org.sdpng;

import java.util.List;

/** The input or the result is over a {@link Limit}. Safe to share between threads. */
public final class LimitException extends SdpngException {
  private static final long serialVersionUID = 1L;

  /** The limit that was passed. */
  private final Limit limit;

  /** Makes an exception for a limit with the given value, passed at a place (0 for none). */
  public LimitException(Limit limit, int value, int line, int column) {
    super(
        List.of(
            new Diagnostic(Severity.ERROR, "limit-exceeded", message(limit, value), line, column)));
    this.limit = limit;
  }

  /** Returns the limit that was passed. */
  public Limit limit() {
    return limit;
  }

  private static String message(Limit limit, int value) {
    return "more than "
        + value
        + " "
        + limit.unit
        + "; raise the limit with --limit "
        + limit.key()
        + "=N, or with Limits.with(Limit."
        + limit.name()
        + ", n)";
  }
}
