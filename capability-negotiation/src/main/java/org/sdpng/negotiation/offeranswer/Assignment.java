package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.ContentRule;
import org.sdpng.negotiation.rules.MulticastRule;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;

/**
 * Gives each offered stream the first free local component that can serve it. Not changed once it
 * is made.
 */
final class Assignment {
  private static final Reason DISABLED = Reason.of("not-in-use", "the offer has it switched off");
  private static final Reason NO_FORMAT =
      Reason.of("no-common-format", "no offered codec suits the local description");
  private static final Reason NO_PORT =
      Reason.of(
          "no-free-port",
          "outside a BUNDLE group it needs a port of its own, and the local component has none");
  private static final Reason NO_ORIGINAL =
      Reason.of("nothing-to-protect", "the stream that it retransmits is refused");

  /** What becomes of each offered stream. */
  final List<AnsweredSection> sections;

  /** The accepted streams of each offered bundle, the leader first. */
  final List<List<MediaStream>> groups;

  private final Session offer;
  private final Local local;
  private final Policy policy;
  private final History history;
  private final StreamMatch.Budgets budgets;

  /** For each offered stream, the local component that served it in the last exchange. */
  private final Map<MediaStream, MediaStream> earlier = new HashMap<>();

  /** Those components, whose ports are lent to no other stream. */
  private final Set<MediaStream> reserved = new HashSet<>(0);

  /** The positions of the local components that neither serve a stream nor are kept for one. */
  private final BitSet free;

  /** The positions of the local components that serve a stream of each offered bundle. */
  private final Map<Integer, BitSet> shared = new HashMap<>();

  /**
   * For each local socket in use, the offered bundle that has it, or a negative number for a stream
   * on its own.
   */
  private final @Nullable Integer[] holders;

  /** The first RTP stream that was accepted into each offered bundle. */
  private final Map<Integer, StreamMatch> firstRtp = new HashMap<>();

  private final BitSet carried = new BitSet();
  private long failed;

  Assignment(
      Session offer, Local local, Policy policy, History history, List<AtMost> offeredConstraints) {
    this.offer = offer;
    this.local = local;
    this.policy = policy;
    this.history = history;
    this.budgets =
        new StreamMatch.Budgets(Budget.of(local.constraints), Budget.of(offeredConstraints));
    this.free = local.inUse();
    this.holders = new Integer[local.socketCount()];
    Session previous = history.inForce();
    if (previous != null) {
      Continuity.byPlace(previous, local.session).forEach(this::keep);
    }
    this.sections = new ArrayList<>(offer.streams().size());
    int turns = 0;
    for (MediaStream offered : offer.streams()) {
      sections.add(AnsweredSection.refused(offered, null, DISABLED));
      turns = Math.max(turns, turn(offered) + 1);
    }
    for (int turn = 0; turn < turns; turn++) {
      for (MediaStream offered : offer.streams()) {
        if (turn(offered) == turn && !offered.isUnused()) {
          sections.set(offered.position(), serve(offered));
        }
      }
    }
    this.groups =
        BundleRule.answerGroups(
            offer, previous, stream -> sections.get(stream.position()).bundled(), this::refuse);
    for (AnsweredSection section : sections) {
      int original = section.offered().original();
      if (original >= 0
          && section.refusal() == null
          && sections.get(original).refusal() != null
          && !section.bundled()) {
        refuse(section.offered(), NO_ORIGINAL);
      }
    }
  }

  /** Returns, for each local component in use, the mids of the streams that it serves. */
  Map<Integer, List<String>> mids() {
    Map<Integer, List<String>> served = new HashMap<>();
    for (AnsweredSection section : sections) {
      StreamMatch match = section.accepted();
      if (match != null) {
        List<String> mids =
            served.computeIfAbsent(match.serving.position(), unused -> new ArrayList<>(1));
        Optional.ofNullable(section.offered().mid()).ifPresent(mids::add);
      }
    }
    return served;
  }

  /** The main picture is served before slides, and a stream before its retransmission. */
  private static int turn(MediaStream offered) {
    return offered.original() >= 0 ? 2 : ContentRule.isSecondary(offered.transport()) ? 1 : 0;
  }

  private void keep(int position, MediaStream own) {
    MediaStream offered = offer.stream(position);
    if (offered != null
        && !offered.isUnused()
        && !local.isOff(own)
        && offered.media().equals(own.media())) {
      earlier.put(offered, own);
      reserved.add(own);
      free.clear(own.position());
    }
  }

  private void refuse(MediaStream offered, Reason reason) {
    sections.set(
        offered.position(),
        AnsweredSection.refused(offered, sections.get(offered.position()).match(), reason));
  }

  /**
   * Tries the component that served it before, then the free ones, then those that its bundle
   * already uses.
   */
  private AnsweredSection serve(MediaStream offered) {
    MediaStream kept = earlier.get(offered);
    AnsweredSection best = null;
    if (kept != null) {
      BitSet only = new BitSet();
      only.set(kept.position());
      best = tryEach(offered, only, true, null);
    }
    if (!isAccepted(best)) {
      best = tryEach(offered, free, true, best);
    }
    if (!isAccepted(best) && offered.bundle() >= 0) {
      best = tryEach(offered, shared(offered), false, best);
    }
    if (best != null) {
      return best;
    }
    String media = offered.media().isEmpty() ? "such" : offered.media();
    return AnsweredSection.refused(
        offered,
        null,
        local.positions(offered.media()).isEmpty()
            ? Reason.of("no-component", "the local description has no " + media + " stream in use")
            : Reason.of(
                "no-free-component",
                "each local "
                    + media
                    + " stream already serves another; add one to the local description"));
  }

  /**
   * Takes the first candidate that serves a stream, those that show the same thing first, or else
   * returns the nearest refusal so far.
   */
  private @Nullable AnsweredSection tryEach(
      MediaStream offered, BitSet candidates, boolean firstUse, @Nullable AnsweredSection sofar) {
    AnsweredSection nearest = sofar;
    BitSet alike = local.positions(offered.media());
    for (int pass = 0; pass < 2; pass++) {
      for (int at = next(candidates, alike, 0); at >= 0; at = next(candidates, alike, at + 1)) {
        MediaStream candidate = local.session.streams().get(at);
        if (ContentRule.isAlike(offered.transport(), candidate.transport()) != (pass == 0)) {
          local.settings.limits().check(Limit.FAILED_MATCHES, ++failed);
          continue;
        }
        AnsweredSection section = attempt(offered, candidate, firstUse);
        if (isAccepted(section)) {
          free.clear(at);
          if (section.bundled()) {
            shared(offered).set(at);
          }
          return section;
        }
        failed += offered.choices().size();
        local.settings.limits().check(Limit.FAILED_MATCHES, failed);
        nearest = nearest == null || nearness(section) > nearness(nearest) ? section : nearest;
      }
    }
    return nearest;
  }

  private static boolean isAccepted(@Nullable AnsweredSection section) {
    return section != null && section.refusal() == null;
  }

  /** Returns the next position that is in both sets, or -1. */
  private static int next(BitSet one, BitSet other, int from) {
    int at = other.nextSetBit(from);
    while (at >= 0 && !one.get(at)) {
      at = one.nextSetBit(at);
      at = at < 0 ? at : other.nextSetBit(at);
    }
    return at;
  }

  private BitSet shared(MediaStream offered) {
    return shared.computeIfAbsent(offered.bundle(), unused -> new BitSet());
  }

  private static int nearness(AnsweredSection section) {
    StreamMatch match = Objects.requireNonNull(section.match());
    return 2 * match.supported() + (match.transportRefusal() == null ? 0 : 1);
  }

  private AnsweredSection attempt(MediaStream offered, MediaStream candidate, boolean firstUse) {
    StreamMatch original =
        offered.original() < 0 ? null : sections.get(offered.original()).accepted();
    StreamMatch match =
        new StreamMatch(
            offered,
            candidate,
            local,
            policy,
            budgets,
            original == null ? List.of() : original.kept);
    boolean bundled =
        !match.kept.isEmpty()
            && BundleRule.allows(local.session, candidate)
            && BundleRule.joins(offered, match.offeredEnd())
            && keepsProfile(match);
    Reason refusal = refusal(match, bundled, firstUse);
    Transport end = bundled ? match.offeredEnd() : null;
    if (refusal == null && end != null && end.isRtp()) {
      firstRtp.putIfAbsent(offered.bundle(), match);
    }
    budgets.close(refusal == null);
    return new AnsweredSection(offered, match, refusal, bundled && refusal == null, firstUse);
  }

  /** Our choice of configurations must not mix profiles in a bundle; the offer's own mix stands. */
  private boolean keepsProfile(StreamMatch match) {
    StreamMatch first = firstRtp.get(match.offered.bundle());
    return first == null
        || !(first.offered.hasPotentialConfigurations()
            || match.offered.hasPotentialConfigurations())
        || BundleRule.haveOneProfile(first.offeredEnd(), match.offeredEnd());
  }

  private @Nullable Reason refusal(StreamMatch match, boolean bundled, boolean firstUse) {
    if (match.kept.isEmpty()) {
      Reason specific =
          match.spare.isEmpty()
              ? match.transportRefusal()
              : match.dropped(match.spare.get(0).offered());
      return specific != null ? specific : NO_FORMAT;
    }
    MediaStream offered = match.offered;
    Reason refusal = bundled ? null : BundleRule.refusalOutside(offered, offer, history.inForce());
    if (match.isMulticast()) {
      return refusal != null
          ? refusal
          : MulticastRule.refusal(offered.direction(), match.serving.direction());
    }
    return refusal != null
        ? refusal
        : (bundled || firstUse) && claimsPort(match, bundled) ? null : NO_PORT;
  }

  /**
   * Takes the socket that the stream would be on, unless another stream or bundle has it (RFC 9143
   * section 7.3.2).
   */
  private boolean claimsPort(StreamMatch match, boolean bundled) {
    Transport own = match.localEnd();
    int user = bundled ? match.offered.bundle() : -1 - match.offered.position();
    if (own == null) {
      return true;
    }
    MediaStream lender = own.port() == 0 && !bundled ? local.anchor(match.serving) : null;
    if (lender != null && reserved.contains(lender)) {
      return false;
    }
    if (lender != null
        && free.get(lender.position())
        && offer.streams().stream()
            .anyMatch(
                other ->
                    other.position() > match.offered.position()
                        && other.isLive()
                        && other.media().equals(lender.media()))) {
      return false;
    }
    Integer socket = local.socket(local.carrier(match.serving, own, bundled));
    Integer holder = socket == null ? null : holders[socket];
    if (socket != null && holder == null) {
      holders[socket] = user;
    }
    if (bundled && (holder == null || holder == user)) {
      carried.set(user);
    }
    return holder == null || holder == user || (bundled && carried.get(user));
  }
}
