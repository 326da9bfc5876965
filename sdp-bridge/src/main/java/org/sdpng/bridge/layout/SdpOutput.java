package org.sdpng.bridge.layout;

import java.util.Arrays;
import java.util.List;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.LineEnd;

/** The bytes of the SDP that is being written, held to the limits under which it will be read. */
public final class SdpOutput {
  private final Limits limits;
  private final Findings findings;
  private byte[] bytes;
  private int size;
  private int lines;
  private int lastEnd;

  /** Starts with room for some sections in their canonical spelling. */
  public SdpOutput(List<SectionLines> sections, Limits limits, Findings findings) {
    long room = 0;
    for (SectionLines section : sections) {
      for (Line line : section.lines) {
        room += line.bytes().length + LineEnd.CRLF.text().length();
      }
    }
    this.bytes = new byte[(int) Math.min(room, limits.get(Limit.SDP_BYTES))];
    this.limits = limits;
    this.findings = findings;
  }

  public void byteOrderMark() {
    append(new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF}, 0);
  }

  /** Writes a line in its canonical spelling. */
  public void write(Line line, LineEnd end) {
    if (line.note() != null) {
      findings.irregular("missing-value", line.note(), 0, 0);
    }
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
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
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
