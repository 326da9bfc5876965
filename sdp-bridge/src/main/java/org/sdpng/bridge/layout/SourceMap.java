package org.sdpng.bridge.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.reading.SessionReader;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.view.Name;

/** A source text, and what {@link SessionReader} made of each of its lines. */
public final class SourceMap {
  /**
   * One media section.
   *
   * @param end the line after its last
   * @param inherited the keys of the session's lines that it took
   * @param unstated the keys of its canonical lines that the source leaves implied
   */
  public record Stream(
      Name name, int first, int end, Set<String> inherited, List<String> unstated) {}

  public final SdpText text;
  public final String[] keys;

  /** For a line that belongs to one format, what follows the colon in its key. */
  public final @Nullable String[] alternatives;

  public final List<Stream> streams = new ArrayList<>();

  /** For each line its canonical spelling, or null if it has that already. */
  final byte[] @Nullable [] canonical;

  /** The keys of the session's canonical lines that the source leaves implied. */
  final List<String> unstated = new ArrayList<>(0);

  /** Whether a layout will be made of it. If not, the reader notes only where the streams are. */
  public final boolean noting;

  private boolean regular;

  public SourceMap(SdpText text, boolean noting) {
    this.text = text;
    this.noting = noting;
    this.canonical = new byte[noting ? text.count() : 0][];
    this.regular = noting && text.isEvenlySpaced();
    this.keys = new String[text.count()];
    this.alternatives = new String[text.count()];
  }

  /**
   * Returns whether the reader knows the canonical spelling of every line, and every implied one.
   * If not, {@link LinePairing} must find them.
   */
  public boolean isRegular() {
    return regular;
  }

  /** Notes a condition on which the reader knows how the writer spells the source. */
  public void regularIf(boolean condition) {
    regular &= condition;
  }

  /** Notes the canonical spelling of a line that may have another. */
  public void respell(int line, String spelling) {
    canonical[line] = spelling.getBytes(UTF_8);
  }

  public String key(int line) {
    return alternatives[line] == null ? keys[line] : keys[line] + ":" + alternatives[line];
  }

  boolean hasKeyOfPrevious(int line) {
    return keys[line].equals(keys[line - 1])
        && Objects.equals(alternatives[line], alternatives[line - 1]);
  }

  /** Returns the next {@code m=} line from a line on, or the number of lines. */
  public int sectionEnd(int from) {
    int line = from;
    while (line < text.count() && text.type(line) != 'm') {
      line++;
    }
    return line;
  }
}
