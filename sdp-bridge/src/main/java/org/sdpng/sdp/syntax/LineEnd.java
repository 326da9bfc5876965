package org.sdpng.sdp.syntax;

/** The ways in which devices end a line. */
public enum LineEnd {
  CRLF("\r\n"),
  LF("\n"),
  CR("\r"),
  /** What a CRLF file becomes when it is written once more in text mode on Windows. */
  CRCRLF("\r\r\n"),
  /** The text stops without a line end. */
  NONE("");

  private final String text;

  LineEnd(String text) {
    this.text = text;
  }

  /** Returns the characters. */
  public String text() {
    return text;
  }
}
