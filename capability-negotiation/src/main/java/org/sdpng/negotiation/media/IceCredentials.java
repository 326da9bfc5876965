package org.sdpng.negotiation.media;

/**
 * What one side's connectivity checks are signed with (RFC 8839 section 5.4). Immutable and
 * thread-safe.
 *
 * @param ufrag the user name fragment
 * @param password the password
 * @param lite whether the side is a lite agent, which makes no checks of its own
 */
public record IceCredentials(String ufrag, String password, boolean lite) {
  /** Leaves the password out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "IceCredentials[ufrag=" + ufrag + ", lite=" + lite + "]";
  }
}
