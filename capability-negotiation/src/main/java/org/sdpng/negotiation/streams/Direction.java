package org.sdpng.negotiation.streams;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Status;

/** Which way media flows, as seen by the party that wrote a description. */
public enum Direction {
  INACTIVE,
  RECVONLY,
  SENDONLY,
  SENDRECV;

  private final String attribute = name().toLowerCase(Locale.ROOT);

  /** Returns the direction that a status or an SDP attribute means; anything else is both ways. */
  public static Direction of(@Nullable String text) {
    return switch (text == null ? "" : text) {
      case Status.INACTIVE -> INACTIVE;
      case Status.RECVONLY -> RECVONLY;
      case Status.SENDONLY -> SENDONLY;
      default -> SENDRECV;
    };
  }

  private static Direction of(boolean sends, boolean receives) {
    if (sends) {
      return receives ? SENDRECV : SENDONLY;
    }
    return receives ? RECVONLY : INACTIVE;
  }

  /** Returns whether the party sends. */
  public boolean sends() {
    return this == SENDONLY || this == SENDRECV;
  }

  /** Returns whether the party receives. */
  public boolean receives() {
    return this == RECVONLY || this == SENDRECV;
  }

  /** Returns the same flow as the other party sees it. */
  public Direction reversed() {
    return of(receives(), sends());
  }

  /** Returns what both directions allow. */
  public Direction and(Direction other) {
    return of(sends() && other.sends(), receives() && other.receives());
  }

  /** Returns this direction on hold: whoever holds stops receiving (RFC 3264 section 8.4). */
  Direction held(boolean hold) {
    return hold ? and(SENDONLY) : this;
  }

  /** Returns the name of the SDP attribute. */
  public String attribute() {
    return attribute;
  }

  /** Returns the status of a component or alternative (draft section 5.3). */
  public String status() {
    return this == SENDRECV ? Status.ACTIVE : attribute;
  }
}
