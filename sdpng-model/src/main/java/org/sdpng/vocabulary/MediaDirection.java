package org.sdpng.vocabulary;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Status;

/** Which way media flows, as seen by the party that wrote a description. */
public enum MediaDirection {
  SENDRECV,
  SENDONLY,
  RECVONLY,
  INACTIVE;

  private final String attribute = name().toLowerCase(Locale.ROOT);

  /** Returns the direction that a status or an SDP attribute means; anything else is both ways. */
  public static MediaDirection of(@Nullable String text) {
    return switch (text == null ? "" : text) {
      case Status.INACTIVE -> INACTIVE;
      case Status.RECVONLY -> RECVONLY;
      case Status.SENDONLY -> SENDONLY;
      default -> SENDRECV;
    };
  }

  /** Returns the direction that an attribute name states, or null if it states none. */
  public static @Nullable MediaDirection named(String attribute) {
    MediaDirection direction = of(attribute);
    return direction.attribute.equals(attribute) ? direction : null;
  }

  /** Returns the direction of a party that sends, receives, or does both or neither. */
  public static MediaDirection of(boolean sends, boolean receives) {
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
  public MediaDirection reversed() {
    return of(receives(), sends());
  }

  /** Returns what both directions allow. */
  public MediaDirection and(MediaDirection other) {
    return of(sends() && other.sends(), receives() && other.receives());
  }

  /** Returns this direction on hold: whoever holds stops receiving (RFC 3264 section 8.4). */
  public MediaDirection held(boolean hold) {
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
