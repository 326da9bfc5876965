package org.sdpng.model;

/**
 * The values of {@code status} on components and alternatives that section 5.3 of the draft gives a
 * meaning. A document may use others. Constants only, so thread-safe.
 */
public final class Status {
  /** In use, in both directions. An absent status means the same. */
  public static final String ACTIVE = "active";

  /** Supported, but no media session is set up. */
  public static final String AVAILABLE = "available";

  /** Refused or switched off; port 0 in SDP. */
  public static final String UNUSED = "unused";

  /** The party that wrote the description only sends. */
  public static final String SENDONLY = "sendonly";

  /** The party that wrote the description only receives. */
  public static final String RECVONLY = "recvonly";

  /** Set up, but no media flows. */
  public static final String INACTIVE = "inactive";

  private Status() {}
}
