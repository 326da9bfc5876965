package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.Status;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Names;
import org.sdpng.negotiation.matching.Term;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/**
 * Puts an offer or answer together: what is negotiable in {@code cap}, where we listen in {@code
 * def}. Not thread-safe.
 */
final class Composer {
  private final Local local;
  private final Map<String, String> endpoint;
  private final Names names = new Names();
  private final List<Definition> capabilities = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();

  /** The capabilities written so far, by the name that they came with. */
  private final Map<String, Definition> written = new HashMap<>();

  private final Map<List<?>, String> variants = new HashMap<>();
  private final Map<String, List<String>> renamed = new HashMap<>();
  private final Map<List<Feature>, Definition> transports = new IdentityHashMap<>(4);
  private List<Alternative> alternatives = new ArrayList<>();
  private String component = "";
  private List<Term> lastTransportTerms = List.of();
  private @Nullable Definition lastTransport;

  Composer(Local local, String endpointName) {
    this.local = local;
    this.endpoint = Map.of("endpoint", endpointName);
  }

  /** Reserves a component's name; all are reserved before any is begun. */
  String reserve(String wanted) {
    return names.claim(wanted);
  }

  void begin(String name) {
    component = name;
    alternatives = new ArrayList<>();
  }

  void end(@Nullable String media, String status) {
    components.add(new Component(component, media, status, alternatives, Map.of()));
  }

  /**
   * Adds an alternative in use. Alternatives that are given the same list of parameters share one
   * definition.
   */
  void add(
      Choice choice,
      String status,
      @Nullable String payloadType,
      @Nullable Feature reference,
      List<Feature> parameters) {
    List<Definition> elements = new ArrayList<>(choice.parts().size());
    for (Capability part : choice.parts()) {
      if (part == choice.transport()) {
        elements.add(transport(part, payloadType, parameters));
        continue;
      }
      List<Feature> features =
          (part == choice.format() ? format(choice, part, parameters) : part).features(false);
      List<Feature> own = new ArrayList<>(0);
      if (reference != null && part == choice.format()) {
        features.add(reference);
      }
      for (Feature parameter : part.parameters()) {
        (part.isFormat() && Namespace.SDP.has(parameter.element()) ? features : own).add(parameter);
      }
      elements.add(
          new Definition(
              part.element(),
              null,
              capability(part, features),
              own,
              own.isEmpty() ? Map.of() : endpoint));
    }
    alternatives.add(new Alternative(name(choice), status, elements, Map.of()));
  }

  /**
   * Adds an alternative that we support but set up no session for, so it has no parameters (draft
   * section 5.3).
   */
  void addAvailable(Choice choice) {
    List<Definition> elements = new ArrayList<>();
    for (Capability part : choice.parts()) {
      elements.add(
          new Definition(
              part.element(), null, capability(part, part.features(false)), List.of(), Map.of()));
    }
    alternatives.add(new Alternative(name(choice), Status.AVAILABLE, elements, Map.of()));
  }

  void addUnused(Choice choice) {
    alternatives.add(new Alternative(name(choice), Status.UNUSED, List.of(), Map.of()));
  }

  /**
   * Adds an alternative to a component that sets up no session. It has just what the {@code m=}
   * line needs to keep its place: protocol, format and mid. With {@code supported}, the format is
   * declared as a capability.
   */
  void addPlaceholder(Choice choice, @Nullable String mid, boolean supported) {
    List<Definition> elements = new ArrayList<>();
    Capability transport = choice.transport();
    for (Capability part : choice.parts()) {
      List<Feature> features =
          (part == choice.format() && transport != null
                  ? format(choice, part, transport.parameters())
                  : part)
              .features(false);
      if (part == transport) {
        features.removeIf(feature -> feature.element().equals(Elements.NETWORK));
        if (!supported) {
          features.add(
              Feature.of(
                  part.element().equals(Elements.RTP_UDP) ? Elements.RTP_PORT : Elements.PORT,
                  "0"));
          features.add(local.address);
        }
        if (mid != null) {
          features.add(Feature.of(Elements.MID, mid));
        }
        if (choice.payloadType() != null) {
          features.add(Feature.of(Elements.PAYLOAD_TYPE, choice.payloadType()));
        }
      } else if (supported) {
        elements.add(
            new Definition(part.element(), null, capability(part, features), List.of(), Map.of()));
        continue;
      } else {
        features.removeIf(
            feature ->
                feature.element().equals(Elements.FMTP)
                    || feature.element().equals(Elements.RTCP_FB));
      }
      elements.add(new Definition(part.element(), null, null, features, Map.of()));
    }
    alternatives.add(new Alternative(name(choice), null, elements, Map.of()));
  }

  /** Adds the placeholder of a stream that is refused or switched off. */
  void addRefusal(MediaStream stream, @Nullable String mid) {
    Choice shown = null;
    for (Choice choice : stream.choices()) {
      if (shown == null
          || (shown.codec().role() != FormatRule.Role.MEDIA
              && choice.codec().role() == FormatRule.Role.MEDIA)) {
        shown = choice;
      }
    }
    if (shown != null && shown.transport() != null) {
      addPlaceholder(shown, mid, false);
    }
  }

  /** Returns the local constraints, under the names that their capabilities have here. */
  List<Markup.Element> constraints() {
    List<Markup.Element> constraints = new ArrayList<>();
    for (Markup.Element constraint : local.description().constraints()) {
      if (!constraint.name().equals(Ceiling.ELEMENT)) {
        constraints.add(constraint);
      }
    }
    for (Ceiling ceiling : local.ceilings) {
      Set<String> members = new TreeSet<>();
      ceiling.capabilities().forEach(name -> members.addAll(renamed.getOrDefault(name, List.of())));
      if (!members.isEmpty()) {
        Map<String, String> attributes =
            Map.of(
                "name",
                names.claim(ceiling.name()),
                "count",
                Integer.toString(ceiling.count()),
                "of",
                String.join(" ", members));
        constraints.add(Markup.Element.of(Ceiling.ELEMENT, attributes));
      }
    }
    return constraints;
  }

  Description finish(Header header, List<Feature> session, List<Markup.Element> constraints) {
    if (!session.isEmpty()) {
      definitions.add(
          0, new Definition(Elements.SESSION, names.claim("session"), null, session, Map.of()));
    }
    Description own = local.description();
    List<Part> parts = new ArrayList<>(1);
    parts.add(header.part());
    for (Part part : own.parts()) {
      if (!part.type().equals(Elements.SDP_PART) && !part.type().equals(Elements.LAYOUT_PART)) {
        parts.add(part);
      }
    }
    return new Description(
        capabilities,
        definitions,
        components,
        constraints,
        parts,
        own.attributes(),
        own.namespaces());
  }

  private String name(Choice choice) {
    String name = choice.source().name();
    return names.claim(name != null ? name : component + "-" + (alternatives.size() + 1));
  }

  /** Before RFC 8841, the format of a data channel was its SCTP port. */
  private static Capability format(Choice choice, Capability format, List<Feature> parameters) {
    Capability transport = choice.transport();
    if (transport != null
        && format.element().equals(Elements.FORMAT)
        && Protocols.isOldDataChannel(transport.protocol())) {
      for (Feature parameter : parameters) {
        if (parameter.element().equals(Elements.SCTPMAP)) {
          return format.withToken(Elements.FMT, parameter.value().text());
        }
      }
    }
    return format;
  }

  private Definition transport(
      Capability transport, @Nullable String payloadType, List<Feature> parameters) {
    Definition definition = transports.get(parameters);
    // Nearly every alternative has the transport of the one before it.
    if (definition == null
        || definition != lastTransport
        || !transport.terms().equals(lastTransportTerms)) {
      String ref = capability(transport, transport.features(false));
      if (definition == null || !ref.equals(definition.ref())) {
        definition =
            new Definition(
                transport.element(),
                names.claim(component + "-transport"),
                ref,
                parameters,
                endpoint);
        transports.put(parameters, definition);
        definitions.add(definition);
      }
      lastTransport = definition;
      lastTransportTerms = transport.terms();
    }
    List<Feature> own =
        payloadType == null ? List.of() : List.of(Feature.of(Elements.PAYLOAD_TYPE, payloadType));
    return new Definition(transport.element(), null, definition.name(), own, Map.of());
  }

  /**
   * Returns the name of a capability with these features, and adds one unless an equal one came
   * with the same name.
   */
  private String capability(Capability source, List<Feature> features) {
    String wanted = Names.wanted(source);
    Definition first = written.get(wanted);
    if (first == null) {
      first = declare(source, wanted, features);
      written.put(wanted, first);
    } else if (!first.element().equals(source.element()) || !first.features().equals(features)) {
      return variants.computeIfAbsent(
          List.of(wanted, source.element(), features),
          unused -> declare(source, wanted, features).name());
    }
    return Objects.requireNonNull(first.name());
  }

  private Definition declare(Capability source, String wanted, List<Feature> features) {
    Definition capability =
        new Definition(source.element(), names.claim(wanted), null, features, Map.of());
    capabilities.add(capability);
    for (String name : local.ceilings.isEmpty() ? List.<String>of() : source.names()) {
      renamed.computeIfAbsent(name, unused -> new ArrayList<>()).add(capability.name());
    }
    return capability;
  }
}
