package org.sdpng.calls.message;

/**
 * What is said of a description that has no SIP message around it.
 *
 * @param draft whether it was only made, and may be edited before it is used
 * @param group the peer connection, channel or transport connection that it belongs to, or ""
 */
public record Label(Role role, Side side, boolean draft, String group) {
  public static final Label NONE = new Label(Role.UNKNOWN, Side.UNKNOWN, false, "");

  /** The part that a description plays. */
  public enum Role {
    OFFER,
    ANSWER,
    /** The body of a response: an answer if an offer waits for one. */
    REPLY,
    /** A response that turns the media down. */
    REFUSAL,
    /** It only describes a session, as in RTSP. */
    STATEMENT,
    UNKNOWN
  }

  /** Whose description it is, as the writer of the log sees it. */
  public enum Side {
    LOCAL,
    REMOTE,
    UNKNOWN
  }

  /** Returns what the start line of a message says of its body. */
  public static Label of(StartLine start, String group) {
    Role role;
    if (start.protocol().equals("RTSP")) {
      role = Role.STATEMENT;
    } else if (start.status() >= 300) {
      role = isRefusal(start.status()) ? Role.REFUSAL : Role.STATEMENT;
    } else {
      role = start.status() > 0 || start.words().endsWith("ACK") ? Role.REPLY : Role.OFFER;
    }
    return new Label(role, Side.UNKNOWN, false, group);
  }

  /** Returns whether a status code says that the media is not acceptable. */
  public static boolean isRefusal(int status) {
    return status == 488 || status == 606 || status == 415;
  }
}
