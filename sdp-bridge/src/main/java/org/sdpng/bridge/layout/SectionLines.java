package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of the session or of one stream, in canonical order once {@link #sort() sorted}. */
public final class SectionLines {
  /** Each type's place; {@code t=}, {@code r=} and {@code z=} share one, since they interleave. */
  private static final String ORDER = "mvosiuepcbtka";

  private static final Comparator<Line> BY_TYPE =
      new Comparator<>() {
        @Override
        public int compare(Line one, Line other) {
          return rank(one) - rank(other);
        }
      };

  /** The component's name, or null for the session and for a component with none. */
  public final @Nullable String name;

  public final boolean disabled;
  public final List<Line> lines = new ArrayList<>(24);

  public SectionLines(@Nullable String name, boolean disabled) {
    this.name = name;
    this.disabled = disabled;
  }

  public boolean hasType(char type) {
    for (Line line : lines) {
      if (line.type() == type) {
        return true;
      }
    }
    return false;
  }

  public void sort() {
    lines.sort(BY_TYPE);
  }

  private static int rank(Line line) {
    char type = line.type();
    if (type == 'a') {
      return ORDER.length() - 1;
    }
    int rank = ORDER.indexOf(type == 'r' || type == 'z' ? 't' : type);
    return rank < 0 ? ORDER.length() : rank;
  }
}
