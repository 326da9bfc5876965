package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.text.Words;

/**
 * The place of one line in a layout, written {@code key[@end][~check[;offset,length,hex]...]}.
 *
 * @param end the line's end, or null for the usual one
 * @param check the CRC-32 of the canonical line, or {@link #UNCHECKED}
 */
record LineSlot(String key, @Nullable LineEnd end, long check, Spelling spelling) {
  static final long UNCHECKED = -1;

  static LineSlot of(String key) {
    return new LineSlot(key, null, UNCHECKED, Spelling.CANONICAL);
  }

  static long checkOf(byte[] line) {
    CRC32 crc = new CRC32();
    crc.update(line);
    return crc.getValue();
  }

  /** Reads a word of a layout, and throws {@link IllegalArgumentException} if it is malformed. */
  static LineSlot parse(String word) {
    int tilde = word.indexOf('~');
    String head = tilde < 0 ? word : word.substring(0, tilde);
    int at = head.indexOf('@');
    String key = at < 0 ? head : head.substring(0, at);
    LineEnd end = at < 0 ? null : Layout.lineEnd(head.substring(at + 1));
    if (tilde < 0) {
      return new LineSlot(key, end, UNCHECKED, Spelling.CANONICAL);
    }
    String[] pieces = word.substring(tilde + 1).split(";", -1);
    List<Spelling.Edit> edits = new ArrayList<>();
    for (int i = 1; i < pieces.length; i++) {
      String[] fields = pieces[i].split(",", -1);
      if (fields.length != 3 || !Words.isDigits(fields[0]) || !Words.isDigits(fields[1])) {
        throw new IllegalArgumentException("malformed edit");
      }
      edits.add(
          new Spelling.Edit(
              Integer.parseInt(fields[0]),
              Integer.parseInt(fields[1]),
              HexFormat.of().parseHex(fields[2])));
    }
    return new LineSlot(
        key, end, Integer.toUnsignedLong(HexFormat.fromHexDigits(pieces[0])), new Spelling(edits));
  }

  void appendTo(StringBuilder out) {
    out.append(key);
    if (end != null) {
      out.append('@').append(end.name().toLowerCase(Locale.ROOT));
    }
    if (check != UNCHECKED) {
      out.append('~').append(HexFormat.of().toHexDigits((int) check));
    }
    for (int i = 0; i < spelling.edits().size(); i++) {
      Spelling.Edit edit = spelling.edits().get(i);
      out.append(';').append(edit.offset()).append(',').append(edit.length()).append(',');
      HexFormat.of().formatHex(out, edit.bytes());
    }
  }
}
