package org.sdpng.negotiation.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.KnownAttribute;

/** The reasons that the rules give. */
final class Refusals {
  private Refusals() {}

  /** Returns the reason that the offer and the local description differ in a feature. */
  static Reason differing(
      String code,
      String message,
      String feature,
      @Nullable String offered,
      @Nullable String local) {
    return new Reason(
        code,
        message,
        feature,
        List.of(new Reason.PartyValue("offer", offered), new Reason.PartyValue("local", local)));
  }

  /** Returns the reason that two lists of words have none in common. */
  static Reason disjoint(
      String code, KnownAttribute row, List<String> offered, List<String> local) {
    String theirs = Printable.quote(String.join(" ", offered));
    String ours = Printable.quote(String.join(" ", local));
    return differing(
        code,
        row.line() + " does not fit: the offer has " + theirs + ", local has " + ours,
        row.name(),
        String.join(" ", offered),
        String.join(" ", local));
  }
}
