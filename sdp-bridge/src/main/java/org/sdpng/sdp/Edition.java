package org.sdpng.sdp;

/** An edition of the SDP specification. Immutable and thread-safe. */
public enum Edition {
  /** RFC 2327, of 1998. */
  RFC_2327,
  /** RFC 4566, of 2006. */
  RFC_4566,
  /** RFC 8866, of 2021; the default. */
  RFC_8866;

  /** Returns the edition as people write it, such as {@code RFC 8866}. */
  @Override
  public String toString() {
    return name().replace('_', ' ');
  }
}
