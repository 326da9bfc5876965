package org.sdpng.input;

/** The two formats of a session description. Immutable and thread-safe. */
public enum Format {
  /** Classic SDP (RFC 8866). */
  SDP,
  /** SDPng XML. */
  SDPNG
}
