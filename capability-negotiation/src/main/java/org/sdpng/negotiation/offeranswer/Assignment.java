package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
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
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.vocabulary.MediaDirection;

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
  private final Map<String, Set<MediaStream>> free = new HashMap<>();

  /** The local components that serve a stream of each offered bundle. */
  private final Map<Group, Set<MediaStream>> shared = new HashMap<>();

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

                  earlier.put(offered, own);
                  free(own.media()).remove(own);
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
    MediaStream kept = earlier.get(offered);
    // First the component that served it before, then the free ones, then those that its bundle
    // already uses.
    Outcome best = kept == null ? null : tryEach(offered, Set.of(kept), true, null);
    if (!isAccepted(best)) {
      best = tryEach(offered, free(offered.media()), true, best);
    }
    if (!isAccepted(best)) {
      best = tryEach(offered, shared(offered), false, best);
    }
    if (best != null) {
      return best;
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

  /** Takes the first candidate that serves a stream, or else returns the nearest refusal so far. */
  private @Nullable Outcome tryEach(
      MediaStream offered, Set<MediaStream> candidates, boolean firstUse, @Nullable Outcome sofar) {
    Outcome nearest = sofar;
    for (MediaStream candidate : candidates) {
      Outcome outcome =
          attempt(offered, candidate, offered.bundle() >= 0 && local.bundles(candidate), firstUse);
      if (isAccepted(outcome)) {
        free(offered.media()).remove(candidate);
        if (outcome.bundled()) {
          shared(offered).add(candidate);
        }
        return outcome;
      }
      failed += offered.choices().size();
      local.settings.limits().check(Limit.FAILED_MATCHES, failed);
      nearest = nearest == null || nearness(outcome) > nearness(nearest) ? outcome : nearest;
    }
    return nearest;
  }

  private static boolean isAccepted(@Nullable Outcome outcome) {
    return outcome != null && outcome.refusal() == null;
  }

  private Set<MediaStream> free(String media) {
    return free.computeIfAbsent(media, unused -> new LinkedHashSet<>(local.streams(media)));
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
    MediaDirection wanted = offered.direction();
    if (endpoint != null
        && endpoint.isMulticast()
        && wanted != MediaDirection.INACTIVE
        && wanted.and(attempt.serving.direction()) == MediaDirection.INACTIVE) {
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
