package org.sdpng.negotiation;

import org.sdpng.model.Description;
import org.sdpng.model.Status;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.selection.Selecting;

/** What a receiver can play of an announcement, and why not the rest. Immutable and thread-safe. */
public final class Selection {
  private final Selecting selecting;

  Selection(Selecting selecting) {
    this.selecting = selecting;
  }

  /**
   * Returns the announcement with one alternative for each playable component, and the others
   * unused.
   */
  public Description description() {
    return selecting.result();
  }

  /** Returns whether no component can be played. */
  public boolean isEmpty() {
    return description().components().stream()
        .allMatch(component -> Status.UNUSED.equals(component.status()));
  }

  /** Works out the reasons. The parties are {@code sender} and {@code local}. */
  public Explanation explain() {
    return selecting.tables().explanation();
  }

  /** As {@link #explain()}, but made short for a person. */
  public Outline outline() {
    return selecting.tables().outline();
  }
}
