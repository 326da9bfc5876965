package org.sdpng.negotiation;

import java.util.List;
import java.util.function.Supplier;
import org.sdpng.model.Description;
import org.sdpng.model.Status;
import org.sdpng.negotiation.explanation.Explanation;

/** What a receiver can play of an announcement, and why not the rest. Immutable and thread-safe. */
public final class Selection {
  private final Description description;
  private final List<Supplier<Explanation.Section>> sections;

  Selection(Description description, List<Supplier<Explanation.Section>> sections) {
    this.description = description;
    this.sections = sections;
  }

  /**
   * Returns the announcement with one alternative for each playable component, and the others
   * unused.
   */
  public Description description() {
    return description;
  }

  /** Returns whether no component can be played. */
  public boolean isEmpty() {
    return description.components().stream()
        .allMatch(component -> Status.UNUSED.equals(component.status()));
  }

  /** Works out the reasons. The parties are {@code sender} and {@code local}. */
  public Explanation explain() {
    return new Explanation(Pick.PARTIES, sections.stream().map(Supplier::get).toList());
  }
}
