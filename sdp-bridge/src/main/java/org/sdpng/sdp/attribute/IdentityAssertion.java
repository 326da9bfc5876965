package org.sdpng.sdp.attribute;

/**
 * {@code a=identity} (RFC 8827). Immutable and thread-safe.
 *
 * @param value the assertion in base 64, and any extensions
 */
public record IdentityAssertion(String value) {
  /** Leaves the assertion out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "IdentityAssertion[]";
  }
}
