package org.sdpng.negotiation.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the names and numbers by which lines refer to each other have become in our offer or answer.
 */
public interface Renaming {
  /** Returns the mids of the streams in use that a local mid stands for. */
  List<String> mids(String local);

  /** Returns whether the local stream with a label is left out. */
  boolean isGone(String label);

  /** Returns the payload type of a local format in this section, or null if it is left out. */
  @Nullable String ofLocal(String payloadType);

  /**
   * Returns the payload type under which this section answers an offered one, or null if it does
   * not.
   */
  @Nullable String ofOffered(String payloadType);
}
