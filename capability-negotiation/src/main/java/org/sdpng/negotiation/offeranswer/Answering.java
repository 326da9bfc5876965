package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.negotiation.transport.Exchange;
import org.sdpng.negotiation.transport.TransportRules;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;

/** One answer to one offer. Immutable and thread-safe once made. */
public final class Answering {
  private final Session offer;
  private final Local local;
  private final Policy policy;
  private final History history;
  private final List<Outcome> outcomes;
  private final List<Diagnostic> diagnostics;
  private final Description answer;

  /** Answers an offer that follows what has been said in a call so far. */
  public Answering(Description description, Local local, Policy policy, History history) {
    this.offer = Session.remote(description, local.settings);
    this.local = local;
    this.policy = policy;
    this.history = history;
    Session previous = history.inForce();
    if (previous != null && offer.streams().size() < previous.streams().size()) {
      throw new SdpngException(
          "stream-removed",
          "the offer has "
              + offer.streams().size()
              + " streams, but the session already has "
              + previous.streams().size()
              + "; a stream is removed by giving it port 0 (RFC 3264 section 8)");
    }
    Findings findings = new Findings(local.settings.limits(), false);
    findings.addAll(local.warnings);
    this.outcomes =
        new Assignment(
                offer, local, policy, previous, Ceiling.of(description, "the offer", findings))
            .outcomes();
    this.diagnostics = findings.list();
    Header header = local.header.withTiming(offer.header().timing());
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
    return diagnostics;
  }

  /** Returns whether the offer wanted to use some stream, and all were refused. */
  public boolean refusesAll() {
    return outcomes.stream().allMatch(outcome -> outcome.refusal() != null)
        && offer.streams().stream().anyMatch(stream -> !stream.isUnused());
  }

  /** Works out the reasons. */
  public Explanation explain() {
    return new Explanation(
        AnswerTable.PARTIES,
        outcomes.stream().map(outcome -> AnswerTable.section(outcome, local)).toList());
  }

  private Description compose(Header header) {
    Composer composer = new Composer(local, endpointName());
    List<String> names = new ArrayList<>(outcomes.size());
    for (Outcome outcome : outcomes) {
      names.add(composer.reserve(outcome.offered().name()));
    }
    List<List<String>> bundles = acceptedBundles();
    for (Outcome outcome : outcomes) {
      MediaStream offered = outcome.offered();
      composer.begin(names.get(offered.position()));
      Attempt attempt = outcome.attempt();
      String status = Status.UNUSED;
      if (attempt != null && outcome.refusal() == null) {
        Outcome tagged =
            outcome.bundled() ? outcome(bundles.get(offered.bundle()).get(0)) : outcome;
        status = accept(outcome, attempt, tagged, composer);
      } else if (attempt != null && attempt.kept.isEmpty() && !attempt.spare.isEmpty()) {
        status = Status.AVAILABLE;
        attempt.spare.forEach(
            match -> composer.addPlaceholder(match.common(), offered.mid(), true));
      } else {
        composer.addRefusal(offered, offered.mid());
      }
      composer.end(offered.component().media(), status);
    }
    return composer.finish(header, SessionLevel.answer(offer, local, outcomes, bundles), List.of());
  }

  /**
   * Returns each offered group's accepted mids, led by the first that was offered with a port (RFC
   * 9143 section 7.3.1).
   */
  private List<List<String>> acceptedBundles() {
    List<List<String>> bundles = new ArrayList<>(offer.bundles().size());
    for (List<String> mids : offer.bundles()) {
      List<String> accepted = new ArrayList<>(mids.size());
      boolean led = false;
      for (String mid : new LinkedHashSet<>(mids)) {
        MediaStream stream = offer.stream(mid);
        if (stream != null && stream.bundle() == bundles.size() && outcome(mid).bundled()) {
          accepted.add(led || stream.isBundleOnly() ? accepted.size() : 0, mid);
          led |= !stream.isBundleOnly();
        }
      }
      bundles.add(accepted);
    }
    return bundles;
  }

  private Outcome outcome(String mid) {
    return outcomes.get(Objects.requireNonNull(offer.stream(mid)).position());
  }

  private String accept(Outcome outcome, Attempt attempt, Outcome tagged, Composer composer) {
    MediaStream offered = outcome.offered();
    boolean multicast = attempt.matcher != local.matcher;
    MediaDirection direction =
        multicast
            ? offered.direction()
            : offered.direction().reversed().and(attempt.serving.direction(policy.hold()));
    List<Choice> formats = new ArrayList<>(attempt.kept.size());
    for (Match match : attempt.kept) {
      formats.add(match.offered());
    }
    Endpoint lastOffered = null;
    Endpoint lastLocal = null;
    List<Feature> parameters = List.of();
    for (Match match : attempt.kept) {
      Endpoint theirs = offered.endpoint(match.offered());
      Endpoint ours = attempt.serving.endpoint(match.local());
      if (theirs != null && ours != null && (theirs != lastOffered || ours != lastLocal)) {
        lastOffered = theirs;
        lastLocal = ours;

        Endpoint carrier =
            carrier(
                outcome == tagged ? ours : null,
                Objects.requireNonNull(tagged.attempt()),
                outcome.bundled());
        List<Feature> next =
            TransportRules.answer(
                new Exchange(
                    theirs,
                    ours,
                    carrier == null ? ours : carrier,
                    outcome == tagged,
                    earlierEnd(history.inForce(), tagged),
                    earlierEnd(history.remote(), tagged),
                    formats,
                    outcome.firstUse()));
        if (offered.mid() != null) {
          next.add(Feature.of(Elements.MID, offered.mid()));
        }
        parameters = next.equals(parameters) ? parameters : next;
      }
      Choice common =
          multicast ? match.common().withFormatParameters(match.offered()) : match.common();
      composer.add(
          common,
          direction.status(),
          common.payloadType(),
          common.reference(Choice::payloadType),
          parameters);
    }
    addRest(attempt, formats, composer);
    return direction.status();
  }

  private static @Nullable Endpoint earlierEnd(@Nullable Session earlier, Outcome outcome) {
    MediaStream stream = earlier == null ? null : earlier.stream(outcome.offered().position());
    return stream == null || !stream.isLive() ? null : stream.endpoint();
  }

  private void addRest(Attempt attempt, List<Choice> used, Composer composer) {
    if (used.size() == attempt.offered.choices().size()) {
      return;
    }
    Set<Choice> listed = new HashSet<>(used);
    // SDP cannot say that a format is supported but not in use, so to a peer that speaks SDP it is
    // unused.
    boolean fromSdp = offer.description().part(Elements.LAYOUT_PART).isPresent();
    for (Match match : fromSdp ? List.<Match>of() : attempt.spare) {
      listed.add(match.offered());
      composer.addAvailable(match.common());
    }
    for (Choice choice : attempt.offered.choices()) {
      if (!listed.contains(choice)) {
        composer.addUnused(choice);
      }
    }
  }

  /**
   * Returns the local end that carries the tagged stream. One with no address of its own leans on
   * its local bundle.
   */
  private @Nullable Endpoint carrier(@Nullable Endpoint own, Attempt tagged, boolean bundled) {
    Endpoint endpoint = own != null ? own : tagged.serving.endpoint(tagged.kept.get(0).local());
    Endpoint first = local.anchor(tagged.serving);
    if (endpoint == null || first == null) {
      return endpoint;
    }
    return endpoint.port() == 0 || (bundled && endpoint.isPlaceholder()) ? first : endpoint;
  }

  private String endpointName() {
    for (Definition definition : offer.description().definitions()) {
      if (local.endpointName.equals(definition.endpoint())) {
        return local.endpointName + "-answerer";
      }
    }
    return local.endpointName;
  }
}
