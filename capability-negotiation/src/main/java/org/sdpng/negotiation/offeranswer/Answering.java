package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Labels;
import org.sdpng.negotiation.outlining.Tables;
import org.sdpng.negotiation.rules.Bundling;
import org.sdpng.negotiation.rules.ConfigurationRule;
import org.sdpng.negotiation.rules.Earlier;
import org.sdpng.negotiation.rules.Exchange;
import org.sdpng.negotiation.rules.OwnSection;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.rules.Warnings;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Configuration;
import org.sdpng.view.Source;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.MediaDirection;

/** One answer to one offer. Immutable and thread-safe once made. */
public final class Answering {
  private final Session offer;
  private final Local local;
  private final Policy policy;
  private final History history;
  private final Assignment assignment;
  private final Findings findings;
  private final Composer composer;
  private final Description answer;

  /** For each local component in use, the mids of the streams that it serves. Few rules ask. */
  private @Nullable Map<Integer, List<String>> served;

  private final Map<Integer, Numbering> numberings = new HashMap<>();

  /** The offered formats that are answered under another payload type. */
  private final Map<Choice, String> renumbered = new HashMap<>(0);

  private final Function<Choice, @Nullable String> numbers = this::number;
  private final Supplier<Map<Integer, List<String>>> servedMids = this::served;

  /** Answers an offer that follows what has been said in a call so far. */
  public Answering(Description description, Local local, Policy policy, History history) {
    this.offer = Session.offer(description, local.settings);
    this.local = local;
    this.policy = policy;
    this.history = history;

    requireEveryStream();
    this.findings = new Findings(local.settings.limits(), false);
    findings.addAll(local.warnings);
    this.assignment =
        new Assignment(
            offer, local, policy, history, AtMost.of(description, "the offer", findings));
    this.composer =
        new Composer(
            local,
            hasEndpoint(local.endpointName) ? local.endpointName + "-answerer" : local.endpointName,
            offer.streams().size(),
            nameAt(offer.streams()));
    Header header =
        local.header.withSessionId(policy.sessionId()).withTiming(Header.timingOf(description));
    this.answer = Revision.number(compose(header), header, history.lastSent(), local.settings);
  }

  /** Returns the answer. */
  public Description answer() {
    return answer;
  }

  /** Returns the offer. */
  public Session offer() {
    return offer;
  }

  /** Returns the warnings. */
  public List<Diagnostic> diagnostics() {
    return findings.list();
  }

  /** Returns whether the offer wanted to use some stream, and all were refused. */
  public boolean refusesAll() {
    return assignment.sections.stream().allMatch(section -> section.refusal() != null)
        && offer.streams().stream().anyMatch(stream -> !stream.isUnused());
  }

  /** Works out the reasons. */
  public Tables tables() {
    return new Tables(
        AnswerTable.PARTIES,
        List.of(offer.description(), local.description()),
        assignment.sections.stream().map(section -> AnswerTable.of(section, local)).toList(),
        true);
  }

  private static IntFunction<String> nameAt(List<MediaStream> streams) {
    return position -> streams.get(position).name();
  }

  /** A stream that one side left out of the last exchange may be left out again. */
  private void requireEveryStream() {
    int known = history.inForce() == null ? 0 : history.inForce().streams().size();
    known = history.remote() == null ? known : Math.min(known, history.remote().streams().size());
    if (offer.streams().size() < known) {
      throw new SdpngException(
          "stream-removed",
          "the offer has "
              + offer.streams().size()
              + " streams, but the session already has "
              + known
              + "; a stream is removed by giving it port 0 (RFC 3264 section 8)");
    }
  }

  private Description compose(Header header) {
    for (AnsweredSection section : assignment.sections) {
      StreamMatch match = section.accepted();
      if (match != null) {
        renumber(section, match);
      }
    }
    for (AnsweredSection section : assignment.sections) {
      StreamMatch match = section.accepted();
      if (match != null) {
        accept(section, match);
      }
    }
    for (AnsweredSection section : assignment.sections) {
      MediaStream offered = section.offered();
      StreamMatch match = section.match();
      if (match != null && match.kept.isEmpty() && !match.spare.isEmpty()) {
        composer.available(
            offered.position(),
            offered.resolved().media(),
            offered.mid(),
            match.spare.stream().map(Match::common).toList());
      } else if (section.refusal() != null) {
        composer.refusal(offered.position(), offered, offered.mid(), offered.transport());
      }
    }
    return composer.finish(header, SessionLevel.answer(offer, local, assignment), false);
  }

  /**
   * What we have called one codec we do not call another, even if the offer does (RFC 3264 section
   * 8.3.2).
   */
  private void renumber(AnsweredSection section, StreamMatch match) {
    StreamNumbers earlier = history.numbers(section.offered());
    for (Match kept : earlier.ours().isEmpty() ? List.<Match>of() : match.kept) {
      Choice choice = kept.offered();
      Numbering numbering = numbering(section);
      if (numbering.isRebound(choice, earlier)) {
        String number = numbering.another(choice, earlier);
        if (number == null) {
          throw new SdpngException(
              "payload-types-exhausted",
              "the offer gives payload type "
                  + choice.payloadType()
                  + " another meaning, and no other is left for "
                  + Labels.name(choice));
        }
        renumbered.put(choice, number);
        warn(section)
            .warn(
                "payload-type-rebound",
                "payload type "
                    + choice.payloadType()
                    + " had another meaning in this call, so "
                    + Labels.name(choice)
                    + " is answered as "
                    + number
                    + " (RFC 3264 section 8.3.2)");
      }
    }
  }

  private Numbering numbering(AnsweredSection section) {
    MediaStream offered = section.offered();
    return numberings.computeIfAbsent(
        section.bundled() ? offered.bundle() : -1 - offered.position(),
        key -> {
          List<MediaStream> members =
              section.bundled() ? assignment.groups.get(key) : List.of(offered);
          Numbering numbering = new Numbering(local.settings.limits());
          if (history.inForce() != null) {
            numbering.remember(
                Stream.concat(
                        members.stream().map(history::numbers),
                        Stream.of(section.bundled() ? history.bundled() : StreamNumbers.NONE))
                    .toList());
            members.forEach(numbering::reserve);
          }
          members.forEach(member -> member.transports().forEach(numbering.extensions::avoid));
          return numbering;
        });
  }

  private Map<Integer, List<String>> served() {
    if (served == null) {
      served = assignment.mids();
    }
    return served;
  }

  private @Nullable String number(Choice offered) {
    return renumbered.getOrDefault(offered, offered.payloadType());
  }

  private Warnings warn(AnsweredSection section) {
    return (code, message) ->
        findings.warning(code, section.offered().name() + ": " + message, 0, 0);
  }

  private void accept(AnsweredSection section, StreamMatch match) {
    MediaStream offered = section.offered();
    Match first = match.kept.get(0);
    MediaDirection wanted = offered.direction(first.offered());
    MediaDirection direction =
        match.isMulticast()
            ? wanted
            : wanted.reversed().and(policy.direction(match.serving, first.local()));
    Numbering shared = section.bundled() ? numbering(section) : null;
    List<Choice> formats = new ArrayList<>(match.kept.size());
    for (Match kept : match.kept) {
      Choice format =
          match.isMulticast()
              ? kept.common().withFormatParameters(kept.offered().formatParameters())
              : kept.common().fitted(kept.offered(), direction);
      String number = number(kept.offered());
      formats.add(shared != null && number != null ? shared.unified(format, number) : format);
    }
    Composer.Draft written =
        composer.section(offered.position(), offered.resolved().media(), direction);
    ByEnds<List<Feature>> lines = new ByEnds<>();

    for (int i = 0; i < formats.size(); i++) {
      Transport theirs = offered.transport(match.kept.get(i).offered());
      Transport ours = match.serving.transport(match.kept.get(i).local());
      Choice format = formats.get(i);
      List<Feature> parameters = List.of();
      if (theirs != null && ours != null) {
        List<Feature> known = lines.get(theirs, ours);
        parameters =
            known != null
                ? known
                : lines.add(
                    theirs, ours, lines(section, match, theirs, ours, formats, format, direction));
      }
      written.add(
          format, number(match.kept.get(i).offered()), format.reference(numbers), parameters);
    }
    addRest(match, written);
  }

  private List<Feature> lines(
      AnsweredSection section,
      StreamMatch match,
      Transport theirs,
      Transport ours,
      List<Choice> formats,
      Choice format,
      MediaDirection direction) {
    MediaStream offered = section.offered();
    List<MediaStream> group =
        section.bundled() ? assignment.groups.get(offered.bundle()) : List.of(offered);
    StreamMatch leader =
        Objects.requireNonNull(assignment.sections.get(group.get(0).position()).accepted());
    Earlier carried = Earlier.NONE;
    for (int i = 0; history.inForce() != null && carried.ours() == null && i < group.size(); i++) {
      carried = history.carrier(history.continuedBy(group.get(i)));
    }
    Transport carrier =
        local.carrier(
            leader.serving,
            leader == match ? ours : Objects.requireNonNullElse(leader.localEnd(), ours),
            section.bundled());
    Bundling bundling =
        !section.bundled() ? Bundling.NONE : leader == match ? Bundling.TAGGED : Bundling.MEMBER;
    OwnSection own =
        new OwnSection(
            ours,
            section.bundled() ? local.carrier(carrier, carried) : carrier,
            bundling,
            history.ends(history.continuedBy(offered)),
            carried,
            formats,
            direction,
            section.firstUse(),
            new SectionNames(local, servedMids, match.kept, numbers),
            () -> numbering(section).extensions,
            warn(section));
    List<Feature> lines =
        RuleTable.answer(
            new Exchange(
                theirs,
                leader == match ? theirs : Objects.requireNonNullElse(leader.offeredEnd(), theirs),
                own));
    Configuration configuration = format.source().configuration();
    if (configuration != null) {
      lines.add(ConfigurationRule.taken(configuration, ours, formats));
    }
    return composer.completed(lines, format, offered.mid(), RuleTable.isWebRtc(theirs));
  }

  private void addRest(StreamMatch match, Composer.Draft written) {
    if (match.kept.size() == match.offered.choices().size()) {
      return;
    }
    Set<Choice> listed = new HashSet<>();
    match.kept.forEach(kept -> listed.add(kept.offered()));
    // SDP cannot say that a format is supported but not in use.
    for (Match spare : match.spare.isEmpty() || speaksSdp() ? List.<Match>of() : match.spare) {
      listed.add(spare.offered());
      written.addAvailable(spare.common());
    }
    for (Choice choice :
        match.offered.hasPotentialConfigurations()
            ? match.configuration
            : match.offered.choices()) {
      if (!listed.contains(choice)) {
        written.addUnused(choice);
      }
    }
  }

  /**
   * An offer is taken for SDP if it has an {@code o=} line, and none of the marks that SDPng's own
   * offers have (draft section 5.3).
   */
  private boolean speaksSdp() {
    return !offer.header().origin().isEmpty()
        && offer.description().constraints().isEmpty()
        && !hasEndpoint(null);
  }

  /** Returns whether the offer marks a definition as that of an endpoint with a name, or of any. */
  private boolean hasEndpoint(@Nullable String name) {
    if (offer.view().source() != Source.NONE) {
      return false;
    }
    return offer.description().definitions().stream()
        .anyMatch(
            definition ->
                definition.endpoint() != null
                    && (name == null || name.equals(definition.endpoint())));
  }
}
