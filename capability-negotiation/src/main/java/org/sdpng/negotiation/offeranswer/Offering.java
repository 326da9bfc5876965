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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Result;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.Bundling;
import org.sdpng.negotiation.rules.ConfigurationRule;
import org.sdpng.negotiation.rules.Earlier;
import org.sdpng.negotiation.rules.OwnSection;
import org.sdpng.negotiation.rules.Renaming;
import org.sdpng.negotiation.rules.RtcpRule;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.rules.SdesRule;
import org.sdpng.negotiation.rules.Warnings;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.MediaDirection;

/**
 * One offer from the local description, which keeps to what the call has agreed so far. Used once,
 * by one thread.
 */
public final class Offering {
  private final Local local;
  private final Policy policy;
  private final History history;
  private final List<OfferedSection> sections;
  private final Findings findings;
  private final Composer composer;

  /** By position, the sections in use, each with its component narrowed to what is offered. */
  private final Map<Integer, Plan> plans = new TreeMap<>();

  /** For each local component in use, the mids of the sections that it fills. */
  private final Map<Integer, List<String>> served = new HashMap<>();

  private final Map<Choice, String> numbers = new HashMap<>();

  /** How one section is offered. Its fields are settled one after another. */
  private static final class Plan {
    final int position;
    final OfferedSection section;
    final MediaStream own;
    final List<Choice> choices;
    Bundling bundling = Bundling.NONE;
    Earlier carried = Earlier.NONE;
    Numbering numbering;
    @Nullable Transport carrier;

    Plan(int position, OfferedSection section, MediaStream own, Numbering numbering) {
      this.position = position;
      this.section = section;
      this.own = own;
      this.choices =
          own.choices().stream()
              .filter(choice -> own.isLive(choice) && own.isPlaced(choice) && !choice.isOrphan())
              .toList();
      this.numbering = numbering;
    }
  }

  private Offering(Local local, Policy policy, History history) {
    this.local = local;
    this.policy = policy;
    this.history = history;
    this.sections = OfferedSection.arrange(local, history);
    this.findings = new Findings(local.settings.limits(), false);
    List<String> names = sections.stream().map(OfferedSection::name).toList();
    this.composer = new Composer(local, local.endpointName, names.size(), names::get);
  }

  /** Returns a first offer, or the next one. */
  public static Result<Description> offer(Local local, Policy policy, History history) {
    Offering offering = new Offering(local, policy, history);
    return offering.findings.result(offering.compose());
  }

  private Description compose() {
    plan();
    List<List<String>> bundles = bundle();
    for (Plan plan : plans.values()) {
      List<String> mids = served.computeIfAbsent(plan.own.position(), unused -> new ArrayList<>());
      Optional.ofNullable(plan.section.mid()).ifPresent(mids::add);
    }
    // A stream is numbered before its retransmission, and a running one before a new one.
    plans.values().stream()
        .sorted(
            Comparator.comparingInt(
                plan ->
                    (plan.own.original() < 0 ? 0 : 2) + (plan.section.continued() == null ? 1 : 0)))
        .forEach(this::write);
    for (int i = 0; i < sections.size(); i++) {
      if (!plans.containsKey(i)) {
        writeIdle(i, sections.get(i));
      }
    }
    Session previous = history.inForce();
    Header header = local.header.withSessionId(policy.sessionId());
    header =
        previous != null && header.timing().equals(Header.UNBOUNDED)
            ? header.withTiming(previous.header().timing())
            : header;
    boolean potential =
        history.remote() == null
            || plans.values().stream()
                .anyMatch(plan -> plan.section.continued() == null && !plan.bundling.isShared());
    List<Feature> session =
        SessionLevel.offer(
            local,
            bundles,
            new SectionNames(local, () -> served, List.of(), numbers::get)::mids,
            !sections.isEmpty(),
            potential);
    return Revision.number(
        composer.finish(header, session, true), header, history.lastSent(), local.settings);
  }

  private void plan() {
    for (int i = 0; i < sections.size(); i++) {
      OfferedSection section = sections.get(i);
      MediaStream own = section.own();
      if (own != null && own.isLive() && !local.isOff(own)) {
        Plan plan =
            new Plan(
                i,
                section,
                narrowed(
                    own,
                    section.continued() != null || !BundleRule.allows(local.session, own)
                        ? section.continued()
                        : history.bundledRtp()),
                new Numbering(local.settings.limits()));
        plan.carried = history.carrier(section.continued());
        if (!plan.choices.isEmpty()) {
          plans.put(i, plan);
        }
      }
    }
    Map<Integer, OfferedSection> inUse = new HashMap<>();
    plans.values().forEach(plan -> inUse.putIfAbsent(plan.own.position(), plan.section));
    plans
        .values()
        .removeIf(
            plan ->
                plan.own.original() >= 0
                    && !canRepeat(plan.section, inUse.get(plan.own.original())));
  }

  /** A group cannot tie a new retransmission stream to one that runs without a mid. */
  private static boolean canRepeat(OfferedSection repeating, @Nullable OfferedSection original) {
    return original != null
        && (original.mid() != null || repeating.mid() == null || repeating.continued() != null);
  }

  /**
   * Once a configuration is in use it is the actual one (RFC 5939 section 3.6.3). Until then, lines
   * offer those that lines stated.
   */
  private MediaStream narrowed(MediaStream own, @Nullable MediaStream continued) {
    Transport inUse =
        continued == null || own.transports().size() < 2 || !own.isOnOnePort()
            ? null
            : continued.transport();
    boolean open =
        continued != null && history.remote() == null && continued.transports().size() > 1;
    boolean rivals =
        inUse != null
            && (own.configurations().size() > 1
                || own.transports().stream().anyMatch(end -> end.has(SdesRule.CRYPTO)));
    return inUse != null && rivals && !open ? ConfigurationRule.settled(own, inUse) : own.actual();
  }

  /** Settles each section's transport, and returns the mids of each group. */
  private List<List<String>> bundle() {
    List<BundleRule.Member> members =
        plans.values().stream()
            .filter(plan -> plan.section.mid() != null)
            .map(plan -> new BundleRule.Member(plan.position, plan.own, plan.section.continued()))
            .toList();
    Set<Integer> sockets = new HashSet<>();
    List<List<String>> bundles = new ArrayList<>();
    for (BundleRule.Group group :
        BundleRule.offerGroups(members, local.session, history.inForce(), history.remote())) {
      List<Plan> grouped =
          group.members().stream()
              .map(member -> Objects.requireNonNull(plans.get(member.position())))
              .collect(Collectors.toCollection(ArrayList::new));
      if (group.agreed()) {
        share(grouped, sockets);
      } else {
        propose(grouped, sockets);
      }
      Numbering numbering = grouped.get(0).numbering;
      numbering.remember(
          Stream.concat(
                  grouped.stream().map(plan -> history.numbers(plan.section.continued())),
                  Stream.of(history.bundled()))
              .toList());
      grouped.forEach(plan -> plan.numbering = numbering);
      bundles.add(grouped.stream().map(plan -> String.valueOf(plan.section.mid())).toList());
    }
    plans.values().removeIf(plan -> plan.bundling == Bundling.NONE && !standsAlone(plan, sockets));
    return bundles;
  }

  private void share(List<Plan> group, Set<Integer> sockets) {
    Plan leader = group.get(0);
    Transport carrier =
        local.carrier(
            local.carrier(leader.own, Objects.requireNonNull(leader.own.transport()), true),
            leader.carried);
    claim(carrier, sockets);
    for (Plan plan : group) {
      plan.bundling = plan == leader ? Bundling.TAGGED : Bundling.MEMBER;
      plan.carrier = carrier;
      plan.carried = leader.carried;
    }
  }

  /**
   * RFC 9143 section 7.2: a section has a port of its own or is bundle-only, and the first has a
   * port.
   */
  private void propose(List<Plan> group, Set<Integer> sockets) {
    Plan leader =
        group.stream().filter(plan -> !plan.own.isBundleOnly()).findFirst().orElse(group.get(0));
    group.remove(leader);
    group.add(0, leader);
    Transport carrier =
        local.carrier(leader.own, Objects.requireNonNull(leader.own.transport()), false);
    for (Plan plan : group) {
      Transport end = plan == leader ? carrier : Objects.requireNonNull(plan.own.transport());
      boolean alone = (end.port() > 0 && claim(end, sockets)) || plan == leader;
      plan.bundling = alone ? Bundling.PROPOSED : Bundling.BUNDLE_ONLY;
      plan.carrier = alone && plan != leader ? null : carrier;
    }
  }

  private boolean standsAlone(Plan plan, Set<Integer> sockets) {
    plan.numbering.remember(List.of(history.numbers(plan.section.continued())));
    Transport end = plan.own.transport();
    Transport carrier = end == null ? null : local.carrier(plan.own, end, false);
    plan.carrier = carrier == end ? null : carrier;
    if (carrier == null || claim(carrier, sockets)) {
      return true;
    }
    warn(plan)
        .warn(
            "incomplete-local",
            "outside a BUNDLE group it needs a port of its own, so it is switched off");
    return false;
  }

  private boolean claim(Transport end, Set<Integer> sockets) {
    Integer socket = local.socket(end);
    return socket == null || sockets.add(socket);
  }

  private Warnings warn(Plan plan) {
    return (code, message) -> findings.warning(code, plan.section.name() + ": " + message, 0, 0);
  }

  private void write(Plan plan) {
    MediaStream own = plan.own;
    Transport first = own.transport();
    boolean multiplexed =
        plan.bundling != Bundling.NONE || (first != null && RtcpRule.offersMux(first));
    plan.choices.forEach(numbers::remove);
    plan.numbering.offer(
        own, plan.choices, history.numbers(plan.section.continued()), multiplexed, numbers);
    MediaDirection direction = policy.direction(own, plan.choices.get(0));
    Composer.Draft draft = composer.section(plan.position, own.resolved().media(), direction);
    Renaming renaming =
        new SectionNames(
            local,
            () -> served,
            plan.choices.stream().map(choice -> new Match(choice, choice, choice)).toList(),
            numbers::get);
    Map<Transport, List<Feature>> lines = new HashMap<>();
    for (Choice choice : plan.choices) {
      Transport end = own.transport(choice);
      List<Feature> parameters =
          end == null
              ? List.of()
              : lines.computeIfAbsent(
                  end,
                  unused -> {
                    Transport carrier =
                        plan.carrier == null || (plan.carrier == first && end.port() > 0)
                            ? end
                            : plan.carrier;
                    OwnSection section =
                        new OwnSection(
                            end,
                            carrier,
                            plan.bundling,
                            history.ends(plan.section.continued()),
                            plan.carried,
                            plan.choices,
                            direction,
                            plan.section.firstUse(),
                            renaming,
                            () -> plan.numbering.extensions,
                            warn(plan));
                    return composer.completed(
                        RuleTable.offer(section),
                        choice,
                        plan.section.mid(),
                        RuleTable.isWebRtc(end));
                  });
      String number = numbers.get(choice);
      Choice format = choice.fitted(null, direction);
      draft.add(
          number != null && plan.bundling != Bundling.NONE
              ? plan.numbering.unified(format, number)
              : format,
          number,
          choice.reference(numbers::get),
          parameters);
    }
    own.choices().stream()
        .filter(choice -> !own.isLive(choice) || !own.isPlaced(choice))
        .forEach(draft::addAvailable);
  }

  /**
   * A component that could be used, but has no port or is only available, says what it supports.
   */
  private void writeIdle(int position, OfferedSection section) {
    MediaStream own = section.own();
    if (own != null
        && !local.isOff(own)
        && own.choices().stream().noneMatch(choice -> own.isLive(choice) && own.isPlaced(choice))) {
      composer.available(position, own.resolved().media(), section.mid(), own.actual().choices());
    } else {
      composer.refusal(position, section.shown(), section.mid(), null);
    }
  }
}
