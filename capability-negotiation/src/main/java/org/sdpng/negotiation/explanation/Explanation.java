package org.sdpng.negotiation.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table for each component, with the parties as columns and the formats as rows. Its text comes
 * from the descriptions as it stood, so escape it for wherever it is shown. It never holds a key.
 * Immutable and thread-safe.
 *
 * @param parties the names of the columns
 * @param sections one for each component
 */
public record Explanation(List<String> parties, List<Section> sections) {
  /** Copies the lists. */
  public Explanation {
    parties = List.copyOf(parties);
    sections = List.copyOf(sections);
  }

  /**
   * The table of one component.
   *
   * @param name the component's name
   * @param media its media type, or null
   * @param reason why the whole component was refused, or null if it was accepted
   * @param rows its formats
   */
  public record Section(
      String name, @Nullable String media, @Nullable Reason reason, List<Row> rows) {
    /** Copies the rows. */
    public Section {
      rows = List.copyOf(rows);
    }

    /** Returns whether the component is in the result. */
    public boolean accepted() {
      return reason == null;
    }
  }

  /**
   * One format.
   *
   * @param format the format as a person would name it, such as {@code opus/48000/2}
   * @param alternative the name of the alternative that it comes from, or null
   * @param cells one for each party, in the order of the columns
   * @param reason why it was refused, or null if it was accepted
   */
  public record Row(
      String format, @Nullable String alternative, List<Cell> cells, @Nullable Reason reason) {
    /** Copies the cells. */
    public Row {
      cells = List.copyOf(cells);
    }

    /** Returns whether the format is in the result. */
    public boolean accepted() {
      return reason == null;
    }
  }

  /**
   * What one party has of one format.
   *
   * @param support whether it has the format
   * @param detail its deciding values, such as {@code packetization-mode=0}; may be empty
   */
  public record Cell(Support support, String detail) {}

  /** Whether a party has a format. */
  public enum Support {
    /** It has the format. */
    YES,
    /** It has something like it, with a value that does not fit. */
    DIFFERS,
    /** It has nothing like it. */
    NO
  }
}
