package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Company;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.transport.TransportRules;

/** What one local component makes of one offered stream. Not changed once it is made. */
final class Attempt {

  private static final Reason NOT_SINGLE =
      Reason.of("single", "only the first common codec was asked for");
  private static final Reason NO_SESSION =
      Reason.of(
          "available-only",
          "it is supported, but one side only has it available, or has no port for it");

  final MediaStream offered;
  final MediaStream serving;
  final Matcher matcher;

  /** The alternatives to use, in the answer's order. */
  final List<Match> kept = new ArrayList<>();

  /** Codecs that both sides support, but that are not to be used. */
  final List<Match> spare = new ArrayList<>(0);

  private final Local local;
  private final Map<Choice, Match> matches;
  private final Map<Choice, Supplier<Reason>> dropped = new IdentityHashMap<>(2);
  private @Nullable Reason transportRefusal;
  private @Nullable Endpoint lastOffered;
  private @Nullable Endpoint lastLocal;
  private @Nullable Reason lastRefusal;

  Attempt(
      MediaStream offered,
      MediaStream serving,
      Local local,
      Policy policy,
      Budget ours,
      Budget theirs) {
    this.offered = offered;
    this.serving = serving;
    this.local = local;
    this.matches = new IdentityHashMap<>(offered.choices().size());
    Endpoint endpoint = offered.endpoint();
    // Every member of a multicast group gets the same packets, so there is nothing to adjust.
    this.matcher =
        endpoint != null && endpoint.isMulticast()
            ? new Matcher(Purpose.PLAY, false, local.settings.limits())
            : local.matcher;
    List<Match> found = match();
    if (policy.localOrder()) {
      found.sort(Comparator.comparingInt(match -> local.rank(match.local())));
    }
    choose(found, policy.single(), ours, theirs);
  }

  /** Returns how many offered alternatives the component supports. */
  int supported() {
    return matches.size();
  }

  /** Returns why the transports do not fit, if that is what stood in the way of a format. */
  @Nullable Reason transportRefusal() {
    return transportRefusal;
  }

  /** Returns why an alternative that the component might have served is not used, or null. */
  @Nullable Reason dropped(Choice choice) {
    Supplier<Reason> reason = dropped.get(choice);
    return reason == null ? null : reason.get();
  }

  @Nullable Match match(Choice choice) {
    return matches.get(choice);
  }

  private List<Match> match() {
    boolean deeper = true;
    for (int depth = 0; deeper && depth <= Choice.DEEPEST; depth++) {
      deeper = false;
      for (Choice choice : offered.choices()) {
        int own = choice.depth();
        deeper |= own > depth;
        if (own == depth) {
          findMatch(choice);
        }
      }
    }
    List<Match> found = new ArrayList<>(matches.size());
    Set<String> payloadTypes = new HashSet<>();
    for (Choice choice : offered.choices()) {
      Match match = matches.get(choice);
      // A payload type that the offer lists twice for one transport is answered once.
      if (match != null
          && (choice.payloadType() == null
              || offered.endpoint(choice) != offered.endpoint()
              || payloadTypes.add(choice.payloadType()))) {
        found.add(match);
      }
    }
    return found;
  }

  private void findMatch(Choice choice) {
    for (Choice target : choice.protects()) {
      if (!matches.containsKey(target)) {
        dropped.put(choice, () -> Company.reason(choice));
        return;
      }
    }
    for (Choice candidate : local.index(serving).candidates(choice)) {
      Choice common = protectsAlike(choice, candidate) ? matcher.first(choice, candidate) : null;
      if (common != null) {
        Reason refusal = refusal(offered.endpoint(choice), serving.endpoint(candidate));
        if (refusal == null) {
          matches.put(choice, new Match(choice, candidate, common));
          return;
        }
        transportRefusal = refusal;
        dropped.put(choice, () -> refusal);
      }
    }
  }

  /** A local rtx or RED serves the formats that it names itself, or any if it names none. */
  private boolean protectsAlike(Choice choice, Choice candidate) {
    for (Choice target : candidate.protects().isEmpty() ? List.<Choice>of() : choice.protects()) {
      if (!candidate.protects().contains(Objects.requireNonNull(matches.get(target)).local())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Reason refusal(@Nullable Endpoint theirs, @Nullable Endpoint ours) {
    if (theirs == null || ours == null) {
      return null;
    }
    if (theirs != lastOffered || ours != lastLocal) {
      lastOffered = theirs;
      lastLocal = ours;
      lastRefusal = TransportRules.refusal(theirs, ours);
    }
    return lastRefusal;
  }

  private void choose(List<Match> found, boolean single, Budget ours, Budget theirs) {
    Company company = new Company(!Company.hasMedia(offered.choices()), local.settings.limits());
    Set<Choice> used = Collections.newSetFromMap(new IdentityHashMap<>(found.size()));
    for (Match match : found) {
      if (match.offered().codec().role() == FormatRule.Role.MEDIA) {
        Reason reason = single && !used.isEmpty() ? NOT_SINGLE : claim(match, ours, theirs);
        if (reason == null) {
          used.add(match.offered());
          company.add(match.common());
        } else {
          spare.add(match);
          dropped.put(match.offered(), () -> reason);
        }
      }
    }
    for (int depth = 0; depth <= Choice.DEEPEST; depth++) {
      for (Match match : found) {
        Choice choice = match.offered();
        if (choice.codec().role() != FormatRule.Role.MEDIA && choice.depth() == depth) {
          boolean welcome = company.welcomes(match.common()) && used.containsAll(choice.protects());
          Reason reason = welcome ? claim(match, ours, theirs) : null;
          if (welcome && reason == null) {
            used.add(choice);
          } else {
            dropped.put(choice, () -> reason != null ? reason : Company.reason(choice));
          }
        }
      }
    }
    for (Match match : found) {
      if (used.contains(match.offered())) {
        kept.add(match);
      }
    }
  }

  /** Takes an alternative into use, or returns why that cannot be done. */
  private @Nullable Reason claim(Match match, Budget ours, Budget theirs) {
    Endpoint endpoint = serving.endpoint(match.local());
    boolean portless = endpoint != null && endpoint.port() < 0 && matcher == local.matcher;
    if (portless || !offered.isLive(match.offered()) || !serving.isLive(match.local())) {
      return NO_SESSION;
    }
    Ceiling obstacle = ours.obstacle(match.local().parts());
    obstacle = obstacle != null ? obstacle : theirs.obstacle(match.offered().parts());
    if (obstacle != null) {
      return obstacle.reason();
    }
    ours.use(match.local().parts());
    theirs.use(match.offered().parts());
    return null;
  }
}
