package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.Status;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceReader;
import org.sdpng.negotiation.matching.Term;
import org.sdpng.negotiation.rules.DataChannelRule;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.text.SortedAttributes;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.DeferredNames;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Source;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;

/**
 * Puts an offer or answer together as a view: what is negotiable in capabilities, where we listen
 * in definitions. Not thread-safe.
 */
final class Composer {
  private final Local local;
  private final Map<String, String> endpoint;
  private final DeferredNames names = new DeferredNames();
  private final Name[] componentNames;
  private final ResolvedStream[] streams;

  /** The capabilities written so far, by the name that they came with. */
  private final Map<Name, ResolvedDefinition> written = new HashMap<>();

  private final Map<List<?>, ResolvedDefinition> variants = new HashMap<>(0);
  private final Map<String, List<String>> renamed = new HashMap<>(0);

  /** The lines of the first WebRTC section in use, or null. */
  private @Nullable List<Feature> webRtc;

  /** The lines that refused WebRTC sections take theirs from, once one has asked. */
  private @Nullable AttributeSet lender;

  /** Starts a description with a number of components, and the name that each wants. */
  Composer(Local local, String endpointName, int count, IntFunction<String> wanted) {
    this.local = local;
    this.endpoint = SortedAttributes.of("endpoint", endpointName);
    this.componentNames = new Name[count];
    for (int i = 0; i < count; i++) {
      int position = i;
      componentNames[i] = names.next(taken -> taken.claim(wanted.apply(position)));
    }
    this.streams = new ResolvedStream[count];
  }

  /** One section in use, to which alternatives are added. */
  final class Draft {
    private final Name component;
    private final String status;
    private final List<ResolvedAlternative> alternatives = new ArrayList<>(2);

    /** Alternatives with equal parameters, on equal capabilities, share one definition. */
    private final List<Placed> transports = new ArrayList<>(1);

    private Draft(int position, @Nullable String media, String status) {
      this.component = componentNames[position];
      this.status = status;
      streams[position] =
          new ResolvedStream(component, media, status, SortedAttributes.NONE, alternatives);
    }

    /** Adds an alternative in use. */
    void add(
        Choice choice,
        @Nullable String payloadType,
        @Nullable Feature reference,
        List<Feature> parameters) {
      List<ResolvedDefinition> parts = new ArrayList<>(choice.parts().size());
      for (Capability part : choice.parts()) {
        if (part == choice.transport()) {
          parts.add(transport(part, parameters));
          continue;
        }
        List<Feature> features =
            (part == choice.format() ? format(choice, part, parameters) : part).features(false);
        List<Feature> own = new ArrayList<>(0);
        if (reference != null && part == choice.format()) {
          features.add(reference);
        }
        for (int i = 0; i < part.parameters().size(); i++) {
          Feature parameter = part.parameters().get(i);
          (part.isFormat() && Namespace.SDP.has(parameter.element()) ? features : own)
              .add(parameter);
        }
        ResolvedDefinition capability = capability(part, features);
        parts.add(own.isEmpty() ? capability : capability.with(null, own, endpoint));
      }
      add(choice, status, parts, choice.transport() == null ? null : payloadType);
    }

    /**
     * Adds an alternative that we support but set up no session for, so it has no parameters (draft
     * section 5.3).
     */
    void addAvailable(Choice choice) {
      add(
          choice,
          Status.AVAILABLE,
          choice.parts().stream().map(part -> capability(part, part.features(false))).toList(),
          null);
    }

    void addUnused(Choice choice) {
      add(choice, Status.UNUSED, List.of(), null);
    }

    private void add(
        Choice choice,
        @Nullable String own,
        List<ResolvedDefinition> parts,
        @Nullable String payloadType) {
      ResolvedAlternative source = choice.source();
      Name stream = component;
      int number = alternatives.size() + 1;
      alternatives.add(
          ResolvedAlternative.of(
              names.next(
                  taken ->
                      taken.claim(
                          source.name() != null ? source.name() : stream.text() + "-" + number)),
              own,
              parts,
              payloadType));
    }

    private ResolvedDefinition transport(Capability transport, List<Feature> parameters) {
      // Alternatives on one transport stand together, so only the last few need be looked at.
      for (int i = transports.size() - 1; i >= Math.max(0, transports.size() - 4); i--) {
        Placed placed = transports.get(i);
        if ((placed.parameters() == parameters || placed.parameters().equals(parameters))
            && (placed.terms() == transport.terms() || placed.terms().equals(transport.terms()))) {
          return placed.definition();
        }
      }
      ResolvedDefinition definition =
          capability(transport, transport.features(false))
              .with(names.after(component, "transport"), parameters, endpoint);
      transports.add(new Placed(transport.terms(), parameters, definition));
      return definition;
    }
  }

  private record Placed(
      List<Term> terms, List<Feature> parameters, ResolvedDefinition definition) {}

  /** Begins a section in use. */
  Draft section(int position, @Nullable String media, MediaDirection direction) {
    return new Draft(position, media, direction.status());
  }

  /**
   * Returns the lines that the rules made, with the transport's parameters of other packages and
   * the mid.
   */
  List<Feature> completed(
      List<Feature> lines, Choice choice, @Nullable String mid, boolean inWebRtc) {
    for (Feature parameter : Objects.requireNonNull(choice.transport()).parameters()) {
      if (!ChoiceReader.isParameter(parameter.element())) {
        lines.add(parameter);
      }
    }
    if (mid != null) {
      lines.add(Feature.of(Elements.MID, mid));
    }
    webRtc = webRtc == null && inWebRtc ? lines : webRtc;
    return lines;
  }

  /**
   * Writes a section that is supported, but sets up no session. Of its transport it has only the
   * protocol and the mid (draft section 5.3).
   */
  void available(int position, @Nullable String media, @Nullable String mid, List<Choice> choices) {
    Draft draft = new Draft(position, media, Status.AVAILABLE);
    for (Choice choice : choices) {
      List<ResolvedDefinition> parts = new ArrayList<>();
      for (Capability part : choice.parts()) {
        List<Feature> features = shown(choice, part);
        if (part == choice.transport() && mid != null) {
          features.add(Feature.of(Elements.MID, mid));
        }
        parts.add(
            part == choice.transport()
                ? ResolvedDefinition.inline(part.element(), features)
                : capability(part, features));
      }
      draft.add(choice, null, parts, null);
    }
  }

  /**
   * Writes a section that is refused or switched off, after all those in use. It has what the
   * {@code m=} line needs to keep its place, with one of the stream's own formats.
   *
   * @param offered the offered end that it answers, or null in an offer
   */
  void refusal(
      int position, MediaStream stream, @Nullable String mid, @Nullable Transport offered) {
    Draft draft = new Draft(position, stream.resolved().media(), Status.UNUSED);
    List<Choice> choices = stream.actual().choices();
    Choice shown =
        choices.stream()
            .filter(choice -> choice.codec().role() == FormatRule.Role.MEDIA)
            .findFirst()
            .orElse(choices.isEmpty() ? null : choices.get(0));
    Transport end = shown == null ? null : stream.transport(shown);
    if (shown == null || end == null) {
      return;
    }
    List<ResolvedDefinition> parts = new ArrayList<>();
    for (Capability part : shown.parts()) {
      List<Feature> features = shown(shown, part);
      if (part == shown.transport()) {
        features.add(end.portFeature(0));
        features.add(local.address);
        if (mid != null) {
          features.add(Feature.of(Elements.MID, mid));
        }
        features.addAll(RuleTable.refuse(end, webRtcLines(end, offered)));
      } else {
        features.removeIf(
            feature ->
                feature.element().equals(Elements.FMTP)
                    || feature.element().equals(Elements.RTCP_FB));
      }
      parts.add(ResolvedDefinition.inline(part.element(), features));
    }
    draft.add(shown, null, parts, shown.payloadType());
  }

  /** Some WebRTC clients read the transport of a section even when it has port 0. */
  private AttributeSet webRtcLines(Transport shown, @Nullable Transport offered) {
    if (lender == null && (webRtc != null || RuleTable.isWebRtc(shown))) {
      lender = new AttributeSet(webRtc != null ? webRtc : RuleTable.lend(local.session, offered));
    }
    return lender == null ? AttributeSet.NONE : lender;
  }

  private static List<Feature> shown(Choice choice, Capability part) {
    Capability transport = choice.transport();
    List<Feature> features =
        (part == choice.format() && transport != null
                ? format(choice, part, transport.parameters())
                : part)
            .features(false);
    features.removeIf(feature -> feature.element().equals(Elements.NETWORK));
    return features;
  }

  /** Returns the description; an offer has the local constraints. */
  Description finish(Header header, List<Feature> session, boolean offer) {
    Description own = local.description();
    List<Part> parts = new ArrayList<>(1);
    parts.add(local.part(header));
    for (Part part : own.parts()) {
      if (!part.type().equals(Elements.SDP_PART) && !part.type().equals(Elements.LAYOUT_PART)) {
        parts.add(part);
      }
    }
    List<Markup.Element> constraints = offer ? constraints() : List.of();
    return ResolvedSession.of(
            names.next(taken -> taken.claim("session")),
            session,
            Arrays.asList(streams),
            Source.NONE)
        .describe(constraints, parts, own.attributes(), own.namespaces());
  }

  /** Returns the local constraints, under the names that their capabilities have here. */
  private List<Markup.Element> constraints() {
    List<Markup.Element> constraints = new ArrayList<>(local.description().constraints());
    constraints.removeIf(constraint -> constraint.name().equals(AtMost.ELEMENT));
    for (AtMost constraint : local.constraints) {
      Set<String> members = new TreeSet<>();
      constraint
          .capabilities()
          .forEach(name -> members.addAll(renamed.getOrDefault(name, List.of())));
      if (!members.isEmpty()) {
        constraints.add(
            Markup.Element.of(
                AtMost.ELEMENT,
                Map.of(
                    "name",
                    names.next(taken -> taken.claim(constraint.name())).text(),
                    "count",
                    Integer.toString(constraint.count()),
                    "of",
                    String.join(" ", members))));
      }
    }
    return constraints;
  }

  /** Before RFC 8841, the format of a data channel was its SCTP port. */
  private static Capability format(Choice choice, Capability format, List<Feature> parameters) {
    Capability transport = choice.transport();
    if (transport != null
        && format.element().equals(Elements.FORMAT)
        && Protocols.isOldDataChannel(transport.protocol())) {
      for (Feature parameter : parameters) {
        if (parameter.element().equals(DataChannelRule.MAP.element())) {
          return format.withToken(Elements.FMT, parameter.value().text());
        }
      }
    }
    return format;
  }

  /**
   * Returns a capability with these features, which is new unless an equal one came with the same
   * name.
   */
  private ResolvedDefinition capability(Capability source, List<Feature> features) {
    Name wanted = source.wantedName();
    ResolvedDefinition first = written.get(wanted);
    if (first == null) {
      first = declare(source, wanted, features);
      written.put(wanted, first);
    } else if (!first.element().equals(source.element()) || !first.features().equals(features)) {
      return variants.computeIfAbsent(
          List.of(wanted, source.element(), features), unused -> declare(source, wanted, features));
    }
    return first;
  }

  private ResolvedDefinition declare(Capability source, Name wanted, List<Feature> features) {
    Name name = names.next(taken -> taken.claim(wanted.text()));
    for (String earlier : local.constraints.isEmpty() ? List.<String>of() : source.names()) {
      renamed.computeIfAbsent(earlier, unused -> new ArrayList<>()).add(name.text());
    }
    return ResolvedDefinition.capability(source.element(), name, features);
  }
}
