package org.sdpng.bridge.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.sdp.syntax.LineEnd;
import org.sdpng.sdp.syntax.SdpText;

/** Records how a source differs from the canonical lines of the description that was made of it. */
public final class LayoutRecorder {
  private static final int ENDS = LineEnd.values().length;

  /** The lines of a section that have one key. */
  private static final class Run {
    int count;

    /** Whether other lines stand between them, or they have moved up to the session. */
    boolean displaced;

    /** Whether any has a spelling or an end of its own. */
    boolean unusual;

    /** Returns whether it matters which of the lines gets which slot. */
    boolean isDistinct() {
      return displaced || (count > 1 && unusual);
    }
  }

  private final SourceMap source;
  private final SdpText text;
  private final LineEnd usual;

  private LayoutRecorder(SourceMap source) {
    this.source = source;
    this.text = source.text;
    int[] counts = new int[ENDS];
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

  /** Returns the layout of a source whose canonical spelling is known. */
  public static Layout record(SourceMap source) {
    return new LayoutRecorder(source).layout();
  }

  private Layout layout() {
    List<LineSlot> session = slots(0, source.sectionEnd(0), source.unstated);
    Map<String, List<LineSlot>> streams = new LinkedHashMap<>();
    for (SourceMap.Stream stream : source.streams) {
      List<LineSlot> slots = slots(stream.first(), stream.end(), stream.unstated());
      for (String key : stream.inherited()) {
        slots.add(LineSlot.of(LineKeys.HOISTED + key));
      }
      streams.put(stream.name().text(), slots);
    }
    return new Layout(
        text.charset().equals(UTF_8) ? 1 : 2,
        usual,
        text.hasByteOrderMark(),
        text.lineEnd(text.count() - 1) == LineEnd.NONE,
        session,
        streams);
  }

  private List<LineSlot> slots(int first, int end, List<String> unstated) {
    Map<String, Run> byKey = new HashMap<>(2 * (end - first));
    Run[] runs = new Run[end - first];
    ArrayList<LineSlot> slots = new ArrayList<>(end - first + 4);
    String key = "";
    for (int line = first; line < end; line++) {
      Run run;
      if (line > first && source.hasKeyOfPrevious(line)) {
        run = runs[line - first - 1];
      } else {
        key = source.key(line);
        run = new Run();
        Run earlier = key.equals(LineKeys.BLANK) ? null : byKey.putIfAbsent(key, run);
        run = earlier != null ? earlier : run;
        run.displaced = earlier != null || key.startsWith(LineKeys.HOISTED);
      }
      LineSlot slot = slot(key, line);
      run.count += key.equals(LineKeys.BLANK) ? 0 : 1;
      run.unusual |= slot.end() != null || slot.spelling() != Spelling.CANONICAL;
      runs[line - first] = run;
      slots.add(slot);
    }
    for (int i = 0; i < runs.length; i++) {
      LineSlot slot = slots.get(i);
      if (slot.spelling() != Spelling.CANONICAL || runs[i].isDistinct()) {
        slots.set(i, new LineSlot(slot.key(), slot.end(), check(first + i), slot.spelling()));
      }
    }
    for (String implied : unstated) {
      slots.add(LineSlot.of(Layout.OMITTED + implied));
    }
    return slots;
  }

  private LineSlot slot(String key, int line) {
    byte[] canonical = source.canonical[line];
    LineEnd end = text.lineEnd(line);
    return new LineSlot(
        key,
        end == usual || end == LineEnd.NONE ? null : end,
        LineSlot.UNCHECKED,
        canonical == null
            ? Spelling.CANONICAL
            : Spelling.between(canonical, text.bytes(), text.start(line), text.end(line)));
  }

  private long check(int line) {
    byte[] canonical = source.canonical[line];
    return LineSlot.checkOf(
        canonical != null
            ? canonical
            : Arrays.copyOfRange(text.bytes(), text.start(line), text.end(line)));
  }
}
