package org.sdpng.vocabulary;

/** What the port of an {@code m=} line says. */
public final class Ports {
  /**
   * The port that stands where none is listened on (RFC 4145 section 4.1, RFC 8839 section 4.3.2).
   */
  public static final int DISCARD = 9;

  private Ports() {}

  /**
   * Returns whether a stream is switched off.
   *
   * @param port its port, or -1 if that is malformed
   * @param bundleOnly whether it has {@code a=bundle-only}, and so takes its group's port
   * @param controlled whether {@code a=control} stands anywhere in the description, so that RTSP
   *     settles the ports later
   */
  public static boolean isDisabled(int port, boolean bundleOnly, boolean controlled) {
    return port < 0 || (port == 0 && !bundleOnly && !controlled);
  }
}
