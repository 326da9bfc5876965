package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

  /** For each local component, the outcome of the first stream that it serves. */
  private final @Nullable Outcome[] users;

  /** For each local component, the stream that it served in the last exchange and keeps. */
  private final @Nullable MediaStream[] reserved;

  private final Map<MediaStream, MediaStream> earlier = new HashMap<>();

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
    this.users = new Outcome[local.session.streams().size()];
    this.reserved = new MediaStream[users.length];
    if (previous != null) {
      Continuity.byPlace(previous, local.session)
          .forEach(
              (position, own) -> {
                MediaStream offered = offer.stream(position);
                if (offered != null
                    && !offered.isUnused()
                    && !local.isOff(own)
                    && offered.media().equals(own.media())) {
                  reserved[own.position()] = offered;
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
    List<MediaStream> candidates = local.streams(offered.media());
    Outcome nearest = null;
    MediaStream kept = earlier.get(offered);
    // First the component that served it before, then the free ones, then those that its bundle
    // already uses.
    for (int pass = kept == null ? 1 : 0; pass < 3; pass++) {
      for (MediaStream candidate : pass == 0 && kept != null ? List.of(kept) : candidates) {
        Outcome user = users[candidate.position()];
        boolean bundled = offered.bundle() >= 0 && local.bundles(candidate);
        boolean free = user == null && (pass == 0 || reserved[candidate.position()] == null);
        boolean shared =
            user != null
                && bundled
                && user.bundled()
                && user.offered().bundle() == offered.bundle();
        if (pass == 2 ? shared : free) {
          Outcome outcome = attempt(offered, candidate, bundled, user == null);
          if (outcome.refusal() == null) {
            users[candidate.position()] = user == null ? outcome : user;
            return outcome;
          }
          nearest = nearest == null || nearness(outcome) > nearness(nearest) ? outcome : nearest;
        }
      }
    }
    if (nearest != null) {
      return nearest;
    }
    String media = offered.media().isEmpty() ? "such" : offered.media();
    return Outcome.refused(
        offered,
        null,
        candidates.isEmpty()
            ? Reason.of("no-component", "the local description has no " + media + " stream in use")
            : Reason.of(
                "no-free-component",
                "each local "
                    + media
                    + " stream already serves another; add one to the local description"));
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
