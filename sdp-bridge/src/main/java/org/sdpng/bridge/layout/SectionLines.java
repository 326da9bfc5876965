package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of the session or of one stream, in canonical order once {@link #sort() sorted}. */
public final class SectionLines {
  /** Each type's place; {@code t=}, {@code r=} and {@code z=} share one, since they interleave. */
  private static final String ORDER = "mvosiuepcbtka";

  private static final byte[] RANKS = new byte[128];

  static {
    for (char type = 0; type < RANKS.length; type++) {
      int rank = ORDER.indexOf(type == 'r' || type == 'z' ? 't' : type);
      RANKS[type] = (byte) (rank < 0 ? ORDER.length() : rank);
    }
  }

  /** The component's name, or null for the session and for a component with none. */
  public final @Nullable String name;

  public final boolean disabled;
  public final List<Line> lines = new ArrayList<>(12);

  public SectionLines(@Nullable String name, boolean disabled) {
    this.name = name;
    this.disabled = disabled;
  }

  private boolean isSorted() {
    int reached = 0;
    for (Line line : lines) {
      if (RANKS[line.type()] < reached) {
        return false;
      }
      reached = RANKS[line.type()];
    }
    return true;
  }

  public boolean hasType(char type) {
    for (Line line : lines) {
      if (line.type() == type) {
        return true;
      }
    }
    return false;
  }

  /**
   * Sorts by type and no further. Few lines are out of place, so each type is drawn out in turn.
   */
  public void sort() {
    if (isSorted()) {
      return;
    }
    Line[] all = lines.toArray(new Line[lines.size()]);
    byte[] ranks = new byte[all.length];
    int present = 0;
    for (int i = 0; i < all.length; i++) {
      ranks[i] = RANKS[all[i].type()];
      present |= 1 << ranks[i];
    }
    for (int next = 0; present != 0; present &= present - 1) {
      int rank = Integer.numberOfTrailingZeros(present);
      for (int i = 0; i < all.length; i++) {
        if (ranks[i] == rank) {
          lines.set(next++, all[i]);
        }
      }
    }
  }
}
