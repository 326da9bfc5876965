package org.sdpng.bridge.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.sdp.syntax.SdpText;

/** Records how a source differs from the canonical lines of the description that was made of it. */
public final class LayoutRecorder {
  private static final byte[] NOTHING = {};

  /** The canonical lines with one key, which the source has in the same order. */
  private static final class Run {
    final List<Line> lines = new ArrayList<>(1);
    int taken;
    int lastSlot = -1;

    /** Whether it matters which of the lines gets which slot. */
    boolean distinct;
  }

  private final SourceMap source;
  private final SdpText text;
  private final LineEnd usual;

  private LayoutRecorder(SourceMap source) {
    this.source = source;
    this.text = source.text;
    int[] counts = new int[LineEnd.values().length];
    LineEnd commonest = LineEnd.CRLF;
    for (int line = 0; line < text.count(); line++) {
      LineEnd end = text.lineEnd(line);
      commonest =
          end != LineEnd.NONE && ++counts[end.ordinal()] > counts[commonest.ordinal()]
              ? end
              : commonest;
    }
    usual = commonest;
  }

  public static Layout record(SourceMap source, List<SectionLines> sections) {
    return new LayoutRecorder(source).layout(sections);
  }

  private Layout layout(List<SectionLines> sections) {
    Map<String, Long> hoisted = new HashMap<>();
    List<Set<String>> takers = new ArrayList<>();
    for (SourceMap.Stream stream : source.streams) {
      takers.add(stream.inherited());
      for (String key : stream.inherited()) {
        hoisted.put(key, LineSlot.UNCHECKED);
      }
    }
    Hoisting.apply(sections, hoisted, takers);
    List<LineSlot> session = slots(sections.get(0), 0, source.sectionEnd(0));
    Map<String, List<LineSlot>> streams = new LinkedHashMap<>();
    for (SourceMap.Stream stream : source.streams) {
      List<LineSlot> slots = slots(sections.get(streams.size() + 1), stream.first(), stream.end());
      for (String key : stream.inherited()) {
        slots.add(LineSlot.of(LineKeys.HOISTED + key));
      }
      streams.put(stream.name(), slots);
    }
    return new Layout(
        text.charset().equals(UTF_8) ? 1 : 2,
        usual,
        text.hasByteOrderMark(),
        text.lineEnd(text.count() - 1) == LineEnd.NONE,
        session,
        streams);
  }

  private List<LineSlot> slots(SectionLines section, int first, int end) {
    Map<String, Run> runs = new HashMap<>(2 * section.lines.size());
    for (Line line : section.lines) {
      runs.computeIfAbsent(line.key(), key -> new Run()).lines.add(line);
    }
    List<LineSlot> slots = new ArrayList<>(end - first + 4);
    byte[][] canonical = new byte[end - first][];
    for (int line = first; line < end; line++) {
      String key = source.key(line);
      Run run = key.equals(LineKeys.BLANK) ? null : Objects.requireNonNull(runs.get(key), key);
      byte[] bytes = run == null ? NOTHING : run.lines.get(run.taken++).bytes();
      Spelling spelling = Spelling.between(bytes, text.bytes(), text.start(line), text.end(line));
      LineEnd lineEnd =
          text.lineEnd(line) == usual || text.lineEnd(line) == LineEnd.NONE
              ? null
              : text.lineEnd(line);
      if (run != null) {
        boolean apart = run.lastSlot >= 0 && run.lastSlot != slots.size() - 1;
        run.distinct |=
            apart
                || key.startsWith(LineKeys.HOISTED)
                || (run.lines.size() > 1 && (lineEnd != null || spelling != Spelling.CANONICAL));
        run.lastSlot = slots.size();
      }
      canonical[slots.size()] = bytes;
      slots.add(new LineSlot(key, lineEnd, LineSlot.UNCHECKED, spelling));
    }
    for (int i = 0; i < canonical.length; i++) {
      LineSlot slot = slots.get(i);
      Run run = runs.get(slot.key());
      if (slot.spelling() != Spelling.CANONICAL || (run != null && run.distinct)) {
        slots.set(
            i,
            new LineSlot(slot.key(), slot.end(), LineSlot.checkOf(canonical[i]), slot.spelling()));
      }
    }
    for (Line line : section.lines) {
      if (line.kind() == Line.Kind.IMPLIED
          && Objects.requireNonNull(runs.get(line.key())).taken == 0) {
        slots.add(LineSlot.of(Layout.OMITTED + line.key()));
      }
    }
    return slots;
  }
}
