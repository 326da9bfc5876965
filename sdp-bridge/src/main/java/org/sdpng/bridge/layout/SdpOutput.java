package org.sdpng.bridge.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.sdp.syntax.SdpText;

/** The bytes of the SDP that is being written, held to the limits under which it will be read. */
public final class SdpOutput {
  private final Limits limits;
  private final Findings findings;
  private byte[] bytes = new byte[1024];
  private int size;
  private int lines;
  private int lastEnd;

  public SdpOutput(Limits limits, Findings findings) {
    this.limits = limits;
    this.findings = findings;
  }

  /** Returns lines in their canonical spelling, each with CRLF. */
  public static byte[] of(List<Line> lines, Limits limits, Findings findings) {
    byte[] plain = ofPlain(lines, limits);
    if (plain != null) {
      return plain;
    }
    SdpOutput output = new SdpOutput(limits, findings);
    lines.forEach(line -> output.write(line.bytes(), LineEnd.CRLF));
    return output.bytes();
  }

  /** Nearly always all is printable ASCII, and can be encoded and checked at once. Else null. */
  private static byte @Nullable [] ofPlain(List<Line> lines, Limits limits) {
    String[] texts = new String[lines.size() + 1];
    long size = 0;
    boolean ordinary = lines.size() <= limits.get(Limit.SDP_LINES);
    for (int i = 0; i < lines.size(); i++) {
      texts[i] = lines.get(i).text();
      size += texts[i].length() + 2;
      ordinary &= lines.get(i).isUtf8();
    }
    if (!ordinary || size > limits.get(Limit.SDP_BYTES)) {
      return null;
    }
    // Spaces hold the place of each line end, so that any other is found.
    texts[lines.size()] = "";
    byte[] plain = String.join("  ", texts).getBytes(UTF_8);
    if (plain.length != size || !SdpText.isPlain(plain)) {
      return null;
    }
    for (int i = 0, at = 0; i < lines.size(); i++) {
      at += texts[i].length();
      plain[at++] = '\r';
      plain[at++] = '\n';
    }
    return plain;
  }

  public void byteOrderMark() {
    append(new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF}, 0);
  }

  /** Writes a line in its canonical spelling. */
  public void write(Line line, LineEnd end) {
    line.report(findings);
    write(line.bytes(), end);
  }

  public void write(byte[] line, LineEnd end) {
    limits.check(Limit.SDP_LINES, ++lines);
    String characters = end.text();
    append(line, characters.length());
    lastEnd = size;
    for (int i = 0; i < characters.length(); i++) {
      bytes[size++] = (byte) characters.charAt(i);
    }
  }

  public void dropLastEnd() {
    size = lastEnd;
  }

  public byte[] bytes() {
    limits.check(Limit.SDP_BYTES, size);
    return Arrays.copyOf(bytes, size);
  }

  private void append(byte[] more, int roomAfter) {
    limits.check(Limit.SDP_BYTES, (long) size + more.length);
    int needed = size + more.length + roomAfter;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
    }
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }
}
