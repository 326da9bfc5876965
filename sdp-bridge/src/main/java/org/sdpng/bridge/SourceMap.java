package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.SdpText;

/** A source text, and what {@link SessionReader} made of each of its lines. */
final class SourceMap {
  /**
   * One media section.
   *
   * @param end the line after its last
   * @param inherited the keys of the session's lines that it took
   */
  record Stream(String name, int first, int end, Set<String> inherited) {}

  final SdpText text;
  final String[] keys;

  /** For a line that belongs to one format, what follows the colon in its key. */
  final @Nullable String[] alternatives;

  final List<Stream> streams = new ArrayList<>();

  SourceMap(SdpText text) {
    this.text = text;
    this.keys = new String[text.count()];
    this.alternatives = new String[text.count()];
  }

  String key(int line) {
    return alternatives[line] == null ? keys[line] : keys[line] + ":" + alternatives[line];
  }

  /** Returns the next {@code m=} line from a line on, or the number of lines. */
  int sectionEnd(int from) {
    int line = from;
    while (line < text.count() && text.type(line) != 'm') {
      line++;
    }
    return line;
  }
}
