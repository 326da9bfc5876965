package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.reading.SessionReader;
import org.sdpng.sdp.syntax.SdpText;

/** A source text, and what {@link SessionReader} made of each of its lines. */
public final class SourceMap {
  /**
   * One media section.
   *
   * @param end the line after its last
   * @param inherited the keys of the session's lines that it took
   */
  public record Stream(String name, int first, int end, Set<String> inherited) {}

  public final SdpText text;
  public final String[] keys;

  /** For a line that belongs to one format, what follows the colon in its key. */
  public final @Nullable String[] alternatives;

  public final List<Stream> streams = new ArrayList<>();

  public SourceMap(SdpText text) {
    this.text = text;
    this.keys = new String[text.count()];
    this.alternatives = new String[text.count()];
  }

  public String key(int line) {
    return alternatives[line] == null ? keys[line] : keys[line] + ":" + alternatives[line];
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
