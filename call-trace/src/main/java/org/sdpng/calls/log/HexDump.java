package org.sdpng.calls.log;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the rows of a hexadecimal dump back into text. */
final class HexDump implements LineStage {
  private static final int LONGEST_ROW = 120;
  private static final int LARGEST = 1 << 17;

  /**
   * An offset and groups of digits, as tcpdump, Wireshark and xxd write; or ngrep's bytes with no
   * offset.
   */
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*+(?:0x)?0\\p{XDigit}{3,7}+(?::\\s++|  )((?:\\p{XDigit}{2}){1,2}+(?:"
              + " {1,2}+(?:\\p{XDigit}{2}){1,2}+(?= |$)){0,15}+)(?: .*+)?|  (\\p{XDigit}{2}(?: (?: "
              + "  (?=\\p{XDigit}{2} ))?\\p{XDigit}{2}(?= )){0,15}+)    .*+");

  private final LineStage next;
  private final StringBuilder bytes = new StringBuilder();
  private int number;

  HexDump(LineStage next) {
    this.next = next;
  }

  @Override
  public void accept(LogLine line) {
    String text = line.text();
    boolean possible =
        text.length() > 8 && text.length() < LONGEST_ROW && " \t0".indexOf(text.charAt(0)) >= 0;
    Matcher row = possible ? ROW.matcher(text) : null;
    if (row == null || !row.matches()) {
      release();
      next.accept(line);
      return;
    }
    number = bytes.length() == 0 ? line.number() : number;
    // A row has 16 bytes at most; what follows them is their text, even if it looks like digits.
    String digits = row.group(row.start(1) >= 0 ? 1 : 2).replace(" ", "");
    for (int at = 0; at < Math.min(32, digits.length()); at += 2) {
      bytes.append((char) HexFormat.fromHexDigits(digits, at, at + 2));
    }
    if (bytes.length() > LARGEST) {
      release();
    }
  }

  @Override
  public void flush() {
    release();
    next.flush();
  }

  private void release() {
    if (bytes.length() > 0) {
      new LogLine("", number, false).pass(bytes.toString(), next);
      bytes.setLength(0);
    }
  }
}
