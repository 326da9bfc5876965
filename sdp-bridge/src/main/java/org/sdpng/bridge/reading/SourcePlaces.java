package org.sdpng.bridge.reading;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.view.Source;

/**
 * Finds lines in the SDP that a description was read from.
 *
 * @param locate turns places in that SDP into places in the whole input
 */
public record SourcePlaces(SourceMap source, UnaryOperator<List<Diagnostic>> locate)
    implements Source {
  @Override
  public Diagnostic place(Diagnostic diagnostic, int stream, @Nullable String start) {
    boolean inStream = stream >= 0 && stream < source.streams.size();
    int line =
        inStream
            ? find(start, source.streams.get(stream).first(), source.streams.get(stream).end())
            : -1;
    line = line >= 0 ? line : find(start, 0, source.sectionEnd(0));
    line = line >= 0 ? line : inStream ? source.streams.get(stream).first() : 0;
    return locate
        .apply(
            List.of(
                new Diagnostic(
                    diagnostic.severity(), diagnostic.code(), diagnostic.message(), line + 1, 1)))
        .get(0);
  }

  private int find(@Nullable String start, int first, int end) {
    for (int line = first; start != null && line < end; line++) {
      if (source.text.type(line) == start.charAt(0)) {
        String whole = start.charAt(0) + "=" + source.text.value(line);
        boolean ends =
            start.endsWith("=")
                || whole.length() <= start.length()
                || ":/ ".indexOf(whole.charAt(start.length())) >= 0;
        if (ends && whole.regionMatches(true, 0, start, 0, start.length())) {
          return line;
        }
      }
    }
    return -1;
  }
}
