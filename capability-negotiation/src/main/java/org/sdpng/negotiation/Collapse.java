package org.sdpng.negotiation;

import java.util.List;
import java.util.stream.IntStream;
import org.sdpng.model.Description;
import org.sdpng.negotiation.collapsing.Collapsing;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.outlining.Tables;

/** What some parties have in common, and why not the rest. Immutable and thread-safe. */
public final class Collapse {
  private final Collapsing collapsing;

  Collapse(Collapsing collapsing) {
    this.collapsing = collapsing;
  }

  /** Returns the common capabilities and, for each component, the common alternatives. */
  public Description description() {
    return collapsing.result();
  }

  /**
   * Returns whether no component has a common alternative or, if there are none, no capability is
   * common.
   */
  public boolean isEmpty() {
    return collapsing.isEmpty();
  }

  /** Works out the reasons, calling the parties {@code party 1}, {@code party 2} and so on. */
  public Explanation explain() {
    return explain(
        IntStream.rangeClosed(1, collapsing.size()).mapToObj(number -> "party " + number).toList());
  }

  /**
   * Works out the reasons, with a name for each party.
   *
   * @throws IllegalArgumentException unless there are as many names as parties
   */
  public Explanation explain(List<String> names) {
    return tables(names).explanation();
  }

  /**
   * As {@link #explain(List)}, but made short for a person.
   *
   * @throws IllegalArgumentException unless there are as many names as parties
   */
  public Outline outline(List<String> names) {
    return tables(names).outline();
  }

  private Tables tables(List<String> names) {
    if (names.size() != collapsing.size()) {
      throw new IllegalArgumentException(
          collapsing.size() + " parties need as many names, not " + names.size());
    }
    return collapsing.tables(names);
  }
}
