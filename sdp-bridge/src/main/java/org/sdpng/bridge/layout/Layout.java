package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Part;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * The content of the layout part.
 *
 * @param version 2 if {@code a=keywds} is in a character set other than UTF-8, as version 1 never
 *     has it
 * @param end the usual line end
 * @param unended whether the last line has no end
 * @param streams the slots of each stream, by its component's name
 */
public record Layout(
    int version,
    LineEnd end,
    boolean byteOrderMark,
    boolean unended,
    List<LineSlot> session,
    Map<String, List<LineSlot>> streams) {
  /** Marks a slot whose line was left out. */
  public static final String OMITTED = "-";

  /** The latest version of the format. */
  public static final int NEWEST = 2;

  private static final String INDENT = "\n      ";

  /** Returns a description's layout, or null if it has none that can be used. */
  public static @Nullable Layout of(Description description, Findings findings) {
    Part part = description.part(Elements.LAYOUT_PART).orElse(null);
    if (part == null) {
      return null;
    }
    List<List<String>> lines = new ArrayList<>();
    for (StringTokenizer texts = new StringTokenizer(part.text(), "\r\n");
        texts.hasMoreTokens(); ) {
      List<String> words = Words.split(texts.nextToken());
      if (!words.isEmpty()) {
        lines.add(words);
      }
    }
    List<String> header = lines.isEmpty() ? List.of() : lines.get(0);
    if (header.size() >= 2
        && header.get(0).equals("version")
        && Words.number(header.get(1), NEWEST) < 1) {
      findings.warning(
          "unknown-layout",
          "the layout part has version "
              + Printable.quote(header.get(1))
              + " and this release knows versions 1 and "
              + NEWEST
              + ", so the SDP is canonical",
          0,
          0);
      return null;
    }
    try {
      return parse(header, lines);
    } catch (IllegalArgumentException malformed) {
      findings.warning(
          "unknown-layout",
          "the layout part is malformed, so the SDP is canonical; remove the part",
          0,
          0);
      return null;
    }
  }

  public static LineEnd lineEnd(String name) {
    LineEnd end = LineEnd.valueOf(name.toUpperCase(Locale.ROOT));
    if (end == LineEnd.NONE) {
      throw new IllegalArgumentException("every line but the last has an end");
    }
    return end;
  }

  /** Returns whether any line has a spelling of its own. */
  public boolean respells() {
    return Stream.concat(Stream.of(session), streams.values().stream())
        .flatMap(List::stream)
        .anyMatch(slot -> !slot.spelling().edits().isEmpty());
  }

  public Layout withoutEdits() {
    Map<String, List<LineSlot>> plain = new LinkedHashMap<>();
    streams.forEach((name, slots) -> plain.put(name, withoutEdits(slots)));
    return new Layout(version, end, byteOrderMark, unended, withoutEdits(session), plain);
  }

  private static List<LineSlot> withoutEdits(List<LineSlot> slots) {
    return slots.stream()
        .map(slot -> new LineSlot(slot.key(), slot.end(), slot.check(), Spelling.CANONICAL))
        .toList();
  }

  public String text() {
    StringBuilder out =
        new StringBuilder(512)
            .append(INDENT)
            .append("version ")
            .append(version)
            .append(' ')
            .append(end.name().toLowerCase(Locale.ROOT));
    out.append(byteOrderMark ? " bom" : "").append(unended ? " unended" : "");
    append(out.append(INDENT).append("session"), session);
    for (Map.Entry<String, List<LineSlot>> stream : streams.entrySet()) {
      append(out.append(INDENT).append("stream ").append(stream.getKey()), stream.getValue());
    }
    return out.append("\n    ").toString();
  }

  private static Layout parse(List<String> header, List<List<String>> lines) {
    if (header.size() < 3 || !header.get(0).equals("version")) {
      throw new IllegalArgumentException("no header");
    }
    List<LineSlot> session = List.of();
    Map<String, List<LineSlot>> streams = new LinkedHashMap<>();
    for (List<String> words : lines.subList(1, lines.size())) {
      if (words.get(0).equals("session")) {
        session = slots(words, 1);
      } else if (words.get(0).equals("stream") && words.size() >= 2) {
        streams.put(words.get(1), slots(words, 2));
      } else {
        throw new IllegalArgumentException("unknown line");
      }
    }
    return new Layout(
        Integer.parseInt(header.get(1)),
        lineEnd(header.get(2)),
        header.contains("bom"),
        header.contains("unended"),
        session,
        streams);
  }

  private static List<LineSlot> slots(List<String> words, int first) {
    List<LineSlot> slots = new ArrayList<>(words.size());
    for (String word : words.subList(first, words.size())) {
      slots.add(LineSlot.parse(word));
    }
    return slots;
  }

  private static void append(StringBuilder out, List<LineSlot> slots) {
    for (LineSlot slot : slots) {
      slot.appendTo(out.append(' '));
    }
  }
}
