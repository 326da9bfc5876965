package org.sdpng.negotiation.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Explanation} made short for a person. A retransmission format is folded into its codec,
 * a codec stands once however many transports it is listed for, and a refused stream's reason says
 * all that matters. Its wording may change between releases, so programs should read the
 * explanation. Escape its text for wherever it is shown. It never holds a key. Immutable and
 * thread-safe.
 *
 * @param parties the columns
 * @param streams one for each component
 */
public record Outline(List<Party> parties, List<Stream> streams) {
  /** Copies the lists. */
  public Outline {
    parties = List.copyOf(parties);
    streams = List.copyOf(streams);
  }

  /**
   * One column.
   *
   * @param name what the reasons call the party
   * @param sessionName the name in its {@code s=} line; may be empty
   */
  public record Party(String name, String sessionName) {}

  /**
   * What became of one component.
   *
   * @param name the component's name
   * @param media its media type, or null
   * @param reason why the whole component was refused, or null if it was accepted
   * @param advice where only the transport differs, the common codecs and what would bridge the
   *     parties; else empty
   * @param formats its formats
   * @param transports its potential configurations or protocols, if it has more than one
   */
  public record Stream(
      String name,
      @Nullable String media,
      @Nullable Reason reason,
      String advice,
      List<Line> formats,
      List<Line> transports) {
    /** Copies the lists. */
    public Stream {
      formats = List.copyOf(formats);
      transports = List.copyOf(transports);
    }

    /** Returns whether the component is in the result. */
    public boolean accepted() {
      return reason == null;
    }
  }

  /**
   * One format or transport.
   *
   * @param name its name, such as {@code 102 H264/90000}
   * @param detail what tells it from others of that name; may be empty
   * @param cells one for each party, with only the details that differ from the line's; none for a
   *     transport
   * @param reason why it was refused, or null if it was accepted
   * @param remark more about one that was accepted, such as {@code with rtx}; may be empty
   */
  public record Line(
      String name,
      String detail,
      List<Explanation.Cell> cells,
      @Nullable Reason reason,
      String remark) {
    /** Copies the cells. */
    public Line {
      cells = List.copyOf(cells);
    }

    /** Returns whether it is in the result. */
    public boolean accepted() {
      return reason == null;
    }
  }
}
