package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Direction;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;

/**
 * Gives each offered stream the first free local component that can serve it. Used once, by one
 * thread.
 */
final class Assignment {
  private static final Reason DISABLED = Reason.of("not-in-use", "the offer has it switched off");
  private static final Reason NO_FORMAT =
      Reason.of("no-common-format", "no offered codec suits the local description");
  private static final Reason NEEDS_BUNDLE =
      Reason.of(
          "bundle-only",
          "it is offered only within a BUNDLE group, which the answer cannot have for it");

  private final Session offer;
  private final Local local;
  private final Policy policy;
  private final Budget ours;
  private final Budget theirs;

  /** For each offered stream, the local component that served it in the last exchange. */
  private final Map<MediaStream, MediaStream> earlier = new HashMap<>();

  /** The local components that neither serve a stream nor are kept for one, by media type. */
  private final Map<String, List<MediaStream>> free = new HashMap<>();

  /** The local components that serve a stream of each offered bundle. */
  private final Map<Group, Set<MediaStream>> shared = new HashMap<>();

  private final BitSet reserved = new BitSet();
  private long failed;

  private record Group(int bundle, String media) {}

  Assignment(
      Session offer,
      Local local,
      Policy policy,
      @Nullable Session previous,
      List<Ceiling> offeredCeilings) {
    this.offer = offer;
    this.local = local;
    this.policy = policy;
    this.ours = new Budget(local.ceilings);
    this.theirs = new Budget(offeredCeilings);

    if (previous != null) {
      Continuity.byPlace(previous, local.session)
          .forEach(
              (position, own) -> {
                MediaStream offered = offer.stream(position);
                if (offered != null
                    && !offered.isUnused()
                    && !local.isOff(own)
                    && offered.media().equals(own.media())) {
                  reserved.set(own.position());
                  earlier.put(offered, own);
                }
              });
    }
  }

  List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>(offer.streams().size());
    BitSet anchored = new BitSet();
    for (MediaStream offered : offer.streams()) {
      Outcome outcome =
          offered.isUnused() ? Outcome.refused(offered, null, DISABLED) : serve(offered);
      outcomes.add(outcome);
      if (outcome.bundled() && !offered.isBundleOnly()) {
        anchored.set(offered.bundle());
      }
    }
    // RFC 9143 section 7.3.1: a group needs an accepted stream that was offered with a port.
    outcomes.replaceAll(
        outcome ->
            outcome.bundled() && !anchored.get(outcome.offered().bundle())
                ? Outcome.refused(outcome.offered(), outcome.attempt(), NEEDS_BUNDLE)
                : outcome);
    return outcomes;
  }

  private Outcome serve(MediaStream offered) {
    Outcome nearest = null;
    MediaStream kept = earlier.get(offered);
    // First the component that served it before, then the free ones, then those that its bundle
    // already uses.
    for (int pass = kept == null ? 1 : 0; pass < 3; pass++) {
      Iterator<MediaStream> candidates =
          (pass == 0 && kept != null
                  ? List.of(kept)
                  : pass == 1 ? free(offered.media()) : shared(offered))
              .iterator();
      while (candidates.hasNext()) {
        MediaStream candidate = candidates.next();
        Outcome outcome =
            attempt(
                offered, candidate, offered.bundle() >= 0 && local.bundles(candidate), pass < 2);
        if (outcome.refusal() == null) {
          if (pass == 1) {
            candidates.remove();
          }
          if (outcome.bundled()) {
            shared(offered).add(candidate);
          }
          return outcome;
        }
        failed += offered.choices().size();
        local.settings.limits().check(Limit.FAILED_MATCHES, failed);
        nearest = nearest == null || nearness(outcome) > nearness(nearest) ? outcome : nearest;
      }
    }
    if (nearest != null) {
      return nearest;
    }
    String media = offered.media().isEmpty() ? "such" : offered.media();
    return Outcome.refused(
        offered,
        null,
        local.streams(offered.media()).isEmpty()
            ? Reason.of("no-component", "the local description has no " + media + " stream in use")
            : Reason.of(
                "no-free-component",
                "each local "
                    + media
                    + " stream already serves another; add one to the local description"));
  }

  @SuppressWarnings("JdkObsolete") // Components are taken out of the middle as the list is walked.
  private List<MediaStream> free(String media) {
    List<MediaStream> left = free.get(media);
    if (left == null) {
      left = new LinkedList<>();
      for (MediaStream own : local.streams(media)) {
        if (!reserved.get(own.position())) {
          left.add(own);
        }
      }
      free.put(media, left);
    }
    return left;
  }

  private Set<MediaStream> shared(MediaStream offered) {
    return shared.computeIfAbsent(
        new Group(offered.bundle(), offered.media()),
        unused -> new TreeSet<>(Comparator.comparingInt(MediaStream::position)));
  }

  private static int nearness(Outcome outcome) {
    Attempt attempt = Objects.requireNonNull(outcome.attempt());
    return 2 * attempt.supported() + (attempt.transportRefusal() == null ? 0 : 1);
  }

  private Outcome attempt(
      MediaStream offered, MediaStream candidate, boolean bundled, boolean firstUse) {
    Attempt attempt = new Attempt(offered, candidate, local, policy, ours, theirs);
    Reason refusal = refusal(attempt, bundled);
    ours.close(refusal == null);
    theirs.close(refusal == null);
    return new Outcome(offered, attempt, refusal, bundled && refusal == null, firstUse);
  }

  private @Nullable Reason refusal(Attempt attempt, boolean bundled) {
    if (attempt.kept.isEmpty()) {
      Reason specific =
          attempt.spare.isEmpty()
              ? attempt.transportRefusal()
              : attempt.dropped(attempt.spare.get(0).offered());
      return specific != null ? specific : NO_FORMAT;
    }
    MediaStream offered = attempt.offered;
    Endpoint endpoint = offered.endpoint();
    Direction wanted = offered.direction();
    if (endpoint != null
        && endpoint.isMulticast()
        && wanted != Direction.INACTIVE
        && wanted.and(attempt.serving.direction()) == Direction.INACTIVE) {
      return Reason.of(
          "multicast",
          "every member of the multicast group must be "
              + wanted.attribute()
              + ", and local is "
              + attempt.serving.direction().attribute());
    }
    return offered.isBundleOnly() && !bundled ? NEEDS_BUNDLE : null;
  }
}
