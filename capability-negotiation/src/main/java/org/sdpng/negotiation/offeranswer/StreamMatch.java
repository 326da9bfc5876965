package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.UniqueMap;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.KeptCodecs;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.ConfigurationRule;
import org.sdpng.negotiation.rules.RtcpRule;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Configuration;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.PayloadNumbers;

/** What one local component makes of one offered stream. Not changed once it is made. */
final class StreamMatch {
  private static final Reason NOT_SINGLE =
      Reason.of("single", "only the first common codec was asked for");
  private static final Reason NO_SESSION =
      Reason.of(
          "available-only",
          "it is supported, but one side only has it available, or has no port for it");
  private static final Reason OTHER_CONFIGURATION =
      Reason.of("configuration", "the offer prefers another configuration, which is taken");
  private static final Reason CLASH =
      Reason.of("rtcp-mux-clash", "with rtcp-mux its payload type could be taken for RTCP");

  final MediaStream offered;
  final MediaStream serving;
  final Matcher matcher;

  /** The alternatives to use, in the answer's order. */
  final List<Match> kept;

  /** Codecs that both sides support, but that are not to be used. */
  final List<Match> spare = new ArrayList<>(0);

  /** The offered choices of the configuration that is taken, or of the last that was tried. */
  List<Choice> configuration = List.of();

  private final Local local;
  private final Budgets budgets;
  private final UniqueMap<Choice, Match> matches;
  private final Map<Choice, Supplier<Reason>> dropped = new HashMap<>(0);
  private final ByEnds<Optional<Reason>> refusals = new ByEnds<>();

  /**
   * Whether each offered choice is in use, and for retransmission in a stream of its own each of
   * its original.
   */
  private final UniqueMap<Choice, Boolean> used;

  private @Nullable Reason transportRefusal;

  /** What the constraints of both sides still allow. */
  record Budgets(Budget ours, Budget theirs) {
    void close(boolean accepted) {
      ours.close(accepted);
      theirs.close(accepted);
    }
  }

  /**
   * Matches a stream; {@code original} holds what is kept of the stream that it retransmits, if
   * any.
   */
  StreamMatch(
      MediaStream offered,
      MediaStream serving,
      Local local,
      Policy policy,
      Budgets budgets,
      List<Match> original) {
    this.offered = offered;
    this.serving = serving;
    this.local = local;
    this.budgets = budgets;
    this.matches = new UniqueMap<>(offered.choices().size());
    this.used = new UniqueMap<>(offered.choices().size());
    this.kept = new ArrayList<>(offered.choices().size());
    // Every member of a multicast group gets the same packets, so there is nothing to adjust.
    this.matcher =
        isMulticast() ? new Matcher(Purpose.PLAY, false, local.settings.limits()) : local.matcher;
    for (int i = 0; i < original.size(); i++) {
      matches.put(original.get(i).offered(), original.get(i));
      used.put(original.get(i).offered(), true);
    }
    for (List<Choice> choices : offered.configurations()) {
      if (kept.isEmpty()) {
        take(choices, policy);
      } else {
        choices.forEach(choice -> dropped.put(choice, () -> OTHER_CONFIGURATION));
      }
    }
  }

  boolean isMulticast() {
    Transport end = offered.transport();
    return end != null && end.isMulticast();
  }

  /** Returns the offerer's end of the first alternative in use, or null. */
  @Nullable Transport offeredEnd() {
    return offered.transport(kept.get(0).offered());
  }

  /** Returns our end of it, or null. */
  @Nullable Transport localEnd() {
    return serving.transport(kept.get(0).local());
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

  /**
   * A potential configuration is tried on each local transport in turn, since all its attributes
   * must fit one.
   */
  private void take(List<Choice> choices, Policy policy) {
    configuration = choices;
    Configuration potential = choices.isEmpty() ? null : choices.get(0).source().configuration();
    if (potential == null) {
      choose(match(choices, null), policy);
      return;
    }
    for (Transport end : serving.transports()) {
      choose(match(choices, end), policy);
      Reason refusal =
          kept.isEmpty()
              ? null
              : ConfigurationRule.refusal(
                  potential, end, kept.stream().map(Match::common).toList());
      if (refusal == null && !kept.isEmpty()) {
        return;
      }
      for (Match match : kept) {
        used.put(match.offered(), false);
        dropped.put(match.offered(), () -> Objects.requireNonNull(refusal));
      }
      kept.clear();
      spare.clear();
      budgets.close(false);
    }
  }

  private List<Match> match(List<Choice> choices, @Nullable Transport only) {
    List<Match> found = new ArrayList<>(choices.size());
    @Nullable Match[] inOrder = new Match[choices.size()];
    boolean deeper = true;
    for (int depth = 0; deeper && depth <= Choice.DEEPEST; depth++) {
      deeper = false;
      for (int i = 0; i < inOrder.length; i++) {
        deeper |= choices.get(i).depth() > depth;
        if (choices.get(i).depth() == depth) {
          inOrder[i] = findMatch(choices.get(i), only);
        }
      }
    }
    if (inOrder.length == 1) {
      if (inOrder[0] != null) {
        found.add(inOrder[0]);
      }
      return found;
    }
    // A format that the offer lists twice for one port is answered once.
    Set<String> listed = new HashSet<>(2 * inOrder.length);
    boolean onePort = offered.isOnOnePort();
    for (Match match : inOrder) {
      Choice choice = match == null ? null : match.offered();
      String key =
          choice == null || !(onePort || offered.transport(choice) == offered.transport())
              ? null
              : choice.payloadType() != null || offered.transports().size() < 2
                  ? choice.payloadType()
                  : choice.formatOnly().signature();
      if (match != null && (key == null || listed.add(key))) {
        found.add(match);
      }
    }
    return found;
  }

  private @Nullable Match findMatch(Choice choice, @Nullable Transport only) {
    for (int i = 0; i < choice.protects().size(); i++) {
      if (matches.get(choice.protects().get(i)) == null) {
        dropped.put(choice, () -> KeptCodecs.reason(choice));
        return null;
      }
    }
    List<Choice> candidates = local.choices(serving).candidates(choice);
    for (int i = 0; i < candidates.size(); i++) {
      Choice candidate = candidates.get(i);
      Transport ours = serving.transport(candidate);
      Choice common =
          (only == null || ours == only) && protectsAlike(choice, candidate)
              ? matcher.first(choice, candidate)
              : null;
      if (common != null) {
        Reason refusal = refusal(offered.transport(choice), ours);
        if (refusal == null) {
          Match match = new Match(choice, candidate, common);
          matches.put(choice, match);
          dropped.remove(choice);
          return match;
        }
        transportRefusal = refusal;
        dropped.put(choice, () -> refusal);
      }
    }
    return null;
  }

  /** A local rtx or RED serves the formats that it names itself, or any if it names none. */
  private boolean protectsAlike(Choice choice, Choice candidate) {
    for (int i = 0; !candidate.protects().isEmpty() && i < choice.protects().size(); i++) {
      Match target = Objects.requireNonNull(matches.get(choice.protects().get(i)));
      if (!candidate.protects().contains(target.local())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Reason refusal(@Nullable Transport theirs, @Nullable Transport ours) {
    if (theirs == null || ours == null) {
      return null;
    }
    Optional<Reason> known = refusals.get(theirs, ours);
    return (known != null
            ? known
            : refusals.add(theirs, ours, Optional.ofNullable(RuleTable.refusal(theirs, ours))))
        .orElse(null);
  }

  private void choose(List<Match> found, Policy policy) {
    if (policy.localOrder()) {
      found.sort(Comparator.comparingInt(match -> local.rank(match.local())));
    }
    dropClashes(found);
    int media = 0;
    boolean any = false;
    for (int i = 0; i < found.size(); i++) {
      Match match = found.get(i);
      if (match.offered().codec().role() == FormatRule.Role.MEDIA) {
        media++;
        Reason reason = policy.single() && any ? NOT_SINGLE : claim(match);
        if (reason == null) {
          any = true;
          used.put(match.offered(), true);
        } else {
          spare.add(match);
          dropped.put(match.offered(), () -> reason);
        }
      }
    }
    if (media < found.size()) {
      chooseCompanions(found);
    }
    for (int i = 0; i < found.size(); i++) {
      if (isUsed(found.get(i).offered())) {
        kept.add(found.get(i));
      }
    }
  }

  /** Takes the formats that carry no media themselves, where they have a codec to go with. */
  private void chooseCompanions(List<Match> found) {
    KeptCodecs codecs =
        new KeptCodecs(!KeptCodecs.hasMedia(configuration), local.settings.limits());
    for (Match match : found) {
      if (isUsed(match.offered())) {
        codecs.add(match.common());
      }
    }
    for (int depth = 0; depth <= Choice.DEEPEST; depth++) {
      for (Match match : found) {
        Choice choice = match.offered();
        if (choice.depth() == depth && choice.codec().role() != FormatRule.Role.MEDIA) {
          boolean welcome = offered.original() >= 0 || codecs.welcomes(match.common());
          for (int i = 0; i < choice.protects().size(); i++) {
            welcome &= isUsed(choice.protects().get(i));
          }
          Reason reason = welcome ? claim(match) : null;
          if (welcome && reason == null) {
            used.put(choice, true);
          } else {
            dropped.put(choice, () -> reason != null ? reason : KeptCodecs.reason(choice));
          }
        }
      }
    }
  }

  private boolean isUsed(Choice choice) {
    return Boolean.TRUE.equals(used.get(choice));
  }

  /**
   * RFC 5761 section 4. Where multiplexing is only an option and no other codec is common, that
   * goes instead.
   */
  private void dropClashes(List<Match> found) {
    Match clashing = null;
    boolean other = false;
    for (int i = 0; i < found.size(); i++) {
      Match match = found.get(i);
      boolean clashes = PayloadNumbers.clashesWithRtcp(match.offered().payloadType());
      clashing = clashes ? match : clashing;
      other |= !clashes && match.offered().codec().role() == FormatRule.Role.MEDIA;
    }
    Transport theirs = clashing == null ? null : offered.transport(clashing.offered());
    Transport ours = clashing == null ? null : serving.transport(clashing.local());
    if (theirs == null || ours == null || !RtcpRule.offersMux(theirs)) {
      return;
    }
    if ((offered.bundle() >= 0 && BundleRule.allows(local.session, serving))
        || RtcpRule.needsMux(theirs, ours)
        || (other && RtcpRule.offersMux(ours))) {
      found.stream()
          .filter(match -> PayloadNumbers.clashesWithRtcp(match.offered().payloadType()))
          .forEach(match -> dropped.put(match.offered(), () -> CLASH));
      found.removeIf(match -> PayloadNumbers.clashesWithRtcp(match.offered().payloadType()));
    }
  }

  /** Takes an alternative into use, or returns why that cannot be done. */
  private @Nullable Reason claim(Match match) {
    if ((!isMulticast() && !serving.isPlaced(match.local()))
        || !offered.isLive(match.offered())
        || !serving.isLive(match.local())) {
      return NO_SESSION;
    }
    AtMost obstacle = budgets.ours().obstacle(match.local().parts());
    obstacle = obstacle != null ? obstacle : budgets.theirs().obstacle(match.offered().parts());
    if (obstacle != null) {
      return obstacle.reason();
    }
    budgets.ours().use(match.local().parts());
    budgets.theirs().use(match.offered().parts());
    return null;
  }
}
