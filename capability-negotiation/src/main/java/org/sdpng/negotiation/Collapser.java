package org.sdpng.negotiation;

import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.collapsing.Collapsing;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;

/**
 * Finds what any number of parties have in common (draft sections 3.2 and 5.4), also in packages
 * that it has never seen. Immutable and thread-safe.
 *
 * <pre>{@code
 * Collapse collapse = Collapser.standard().collapse(List.of(alice, bob, carol)).value();
 * Description common = collapse.description();
 * }</pre>
 */
public final class Collapser {
  private static final Collapser STANDARD = new Collapser(Settings.standard(), false);

  private final Settings settings;
  private final boolean openWorld;

  private Collapser(Settings settings, boolean openWorld) {
    this.settings = settings;
    this.openWorld = openWorld;
  }

  /** Returns a collapser with the standard format rules and limits. */
  public static Collapser standard() {
    return STANDARD;
  }

  /**
   * Returns a collapser for which a feature that a party does not mention is unconstrained, instead
   * of unsupported. Optional features that conflict then make grouping matter, so give all parties
   * at once.
   */
  public Collapser withOpenWorld(boolean openWorld) {
    return new Collapser(settings, openWorld);
  }

  /** Returns a collapser with one more format rule, which replaces any for the same encodings. */
  public Collapser withRule(FormatRule rule) {
    return new Collapser(settings.with(List.of(rule)), openWorld);
  }

  /** Returns a collapser with other limits. */
  public Collapser withLimits(Limits limits) {
    return new Collapser(settings.with(limits), openWorld);
  }

  /**
   * Collapses descriptions. The result is in the first party's order, and can be collapsed again.
   *
   * @throws IllegalArgumentException if there is no party
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Collapse> collapse(List<Description> parties) {
    if (parties.isEmpty()) {
      throw new IllegalArgumentException("a collapse needs at least one party");
    }
    Collapse collapse = new Collapse(new Collapsing(List.copyOf(parties), settings, openWorld));
    if (parties.stream().allMatch(party -> party.constraints().isEmpty())) {
      return new Result<>(collapse, List.of());
    }
    String message =
        "constraints are not part of a collapse; each party must still keep to its own";
    return new Result<>(collapse, List.of(Diagnostic.warning("constraints-left-out", message)));
  }
}
