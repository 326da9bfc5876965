package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;

/**
 * The codecs that a stream keeps, and so which other formats have something to go with. Not
 * thread-safe.
 */
public final class KeptCodecs {
  private final Limits limits;
  private final boolean eventsAlone;
  private final Set<String> clockRates = new HashSet<>();
  private final List<Term> clockRanges = new ArrayList<>(0);
  private boolean anyMedia;

  /** Starts with no codec; {@code eventsAlone} says that the stream was meant for events only. */
  public KeptCodecs(boolean eventsAlone, Limits limits) {
    this.eventsAlone = eventsAlone;
    this.limits = limits;
  }

  /** Returns whether any of the choices carries media. */
  public static boolean hasMedia(List<Choice> choices) {
    for (Choice choice : choices) {
      if (choice.codec().role() == FormatRule.Role.MEDIA) {
        return true;
      }
    }
    return false;
  }

  /** Returns why a choice that is not {@link #welcomes welcome} has to go. */
  public static Reason reason(Choice choice) {
    if (choice.codec().role() == FormatRule.Role.REPAIR) {
      String target = Labels.protectedBy(choice);
      return Reason.of(
          "nothing-to-protect",
          target == null
              ? "no codec is left for it to protect"
              : "it protects " + target + ", which is not in use");
    }
    return new Reason(
        "no-codec-at-clock-rate", "no codec in use has its clock rate", "sampling", List.of());
  }

  /** Notes a choice that the stream keeps. */
  public void add(Choice choice) {
    if (choice.codec().role() == FormatRule.Role.MEDIA) {
      anyMedia = true;
      Term clock = clock(choice);
      if (clock != null && clock.single() != null) {
        clockRates.add(clock.single());
      } else if (clock != null) {
        clockRanges.add(clock);
      }
    }
  }

  /** Returns whether a choice, and all that it protects, can be of use beside the codecs. */
  public boolean welcomes(Choice choice) {
    for (Choice target : choice.protects()) {
      if (!welcomes(target)) {
        return false;
      }
    }
    return switch (choice.codec().role()) {
      case MEDIA -> true;
      case REPAIR -> anyMedia || !choice.protects().isEmpty();
      case EVENTS -> eventsAlone || hasClockRate(clock(choice));
      case COMPANION -> hasClockRate(clock(choice));
    };
  }

  private boolean hasClockRate(@Nullable Term clock) {
    if (clock == null || clockRates.contains(clock.single())) {
      return anyMedia;
    }
    if (clock.single() == null) {
      for (String rate : clockRates) {
        if (!clock
            .meet(Term.of(Feature.of(clock.element(), rate), false, false), limits)
            .options()
            .isEmpty()) {
          return true;
        }
      }
    }
    for (Term range : clockRanges) {
      if (!range.meet(clock, limits).options().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Term clock(Choice choice) {
    Capability format = choice.format();
    return format == null ? null : format.term("sampling");
  }
}
