package org.sdpng.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Protocols;

/**
 * Turns the potential configurations of RFC 5939 into further alternatives, each on a transport of
 * its own. Used once, by one thread.
 */
public final class PotentialConfigurations {
  private final ResolvedSession view;
  private final Limits limits;
  private final Consumer<String> leftOut;
  private final boolean keepLines;
  private final UniqueNames names = new UniqueNames();
  private final Map<Definition, ResolvedDefinition> capabilities = new HashMap<>();
  private final AttributeSet sessionLines;
  private final CapabilityLines session;
  private final Set<Integer> used = new HashSet<>();
  private long features;

  private PotentialConfigurations(
      ResolvedSession view, Limits limits, boolean keepLines, Consumer<String> leftOut) {
    this.view = view;
    this.limits = limits;
    this.keepLines = keepLines;
    this.leftOut = leftOut;
    this.sessionLines = new AttributeSet(view.features());
    this.session = new CapabilityLines(sessionLines, null);
    Description written = view.describe(Description.builder().build());
    Stream.concat(written.capabilities().stream(), written.definitions().stream())
        .map(Definition::name)
        .filter(Objects::nonNull)
        .forEach(names::claim);
    view.streams().stream()
        .flatMap(stream -> stream.alternatives().stream())
        .map(ResolvedAlternative::name)
        .filter(Objects::nonNull)
        .forEach(names::claim);
  }

  /**
   * Returns a view in which each stream has its potential configurations first, and then its actual
   * one with all its lines.
   *
   * @throws org.sdpng.LimitException if the configurations multiply out to too many
   */
  public static ResolvedSession expand(ResolvedSession view, Limits limits) {
    return hasAny(view)
        ? new PotentialConfigurations(view, limits, true, unheard -> {}).expand()
        : view;
  }

  /**
   * Returns a description that says with alternatives what another says with the lines of RFC 5939;
   * the same one if it has none.
   *
   * @param leftOut is told of each line that has no such form
   * @throws org.sdpng.LimitException if the configurations multiply out to too many
   */
  public static Description asAlternatives(
      Description description, Limits limits, Consumer<String> leftOut) {
    ResolvedSession view = ResolvedSession.of(description, limits);
    if (!hasAny(view)) {
      return description;
    }
    Description expanded =
        new PotentialConfigurations(view, limits, false, leftOut).expand().describe(description);
    // A copy is resolved like any document, and so has forgotten the configurations' numbers.
    return expanded.withComponents(List.copyOf(expanded.components()));
  }

  private static boolean hasAny(ResolvedSession view) {
    for (ResolvedStream stream : view.streams()) {
      ResolvedDefinition transport = transport(stream);
      for (Feature feature : transport == null ? List.<Feature>of() : transport.features()) {
        if (feature.element().equals(Elements.ATTRIBUTE)
            && CapabilityLines.PCFG.name().equals(feature.attribute("name"))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the transport that the {@code m=} line stands for, or null. */
  private static @Nullable ResolvedDefinition transport(ResolvedStream stream) {
    for (ResolvedAlternative alternative :
        ResolvedStream.isOff(stream.status())
            ? List.<ResolvedAlternative>of()
            : stream.alternatives()) {
      if (!alternative.isOff()) {
        return alternative.transport();
      }
    }
    return null;
  }

  private ResolvedSession expand() {
    List<ResolvedStream> streams = new ArrayList<>();
    boolean linesLeft = keepLines;
    for (ResolvedStream stream : view.streams()) {
      ResolvedStream expanded = expand(stream);
      streams.add(expanded);
      ResolvedDefinition transport = expanded == stream ? transport(stream) : null;
      linesLeft |=
          transport != null && new AttributeSet(transport.features()).has(CapabilityLines.PCFG);
    }
    List<Definition> rest = new ArrayList<>(view.session());
    if (!linesLeft) {
      reportUnused(session);
      rest.replaceAll(
          definition ->
              definition.withFeatures(
                  definition.features().stream()
                      .filter(feature -> !CapabilityLines.isPotential(feature))
                      .toList()));
      rest.removeIf(definition -> definition.features().isEmpty());
    }
    return new ResolvedSession(
        rest, streams, view.spareCapabilities(), view.spareDefinitions(), view.source());
  }

  private ResolvedStream expand(ResolvedStream stream) {
    ResolvedDefinition actual = transport(stream);
    AttributeSet lines = actual == null ? AttributeSet.NONE : new AttributeSet(actual.features());
    if (actual == null || !lines.has(CapabilityLines.PCFG)) {
      return stream;
    }
    String required = CapabilityLines.unsupportedOption(sessionLines);
    required = required != null ? required : CapabilityLines.unsupportedOption(lines);
    if (required != null) {
      leftOut.accept(
          "a=creq requires the option "
              + Printable.quote(required)
              + ", so the configurations under it stay as lines");
      return stream;
    }
    CapabilityLines own = new CapabilityLines(lines, session);
    List<Configuration> configurations = own.configurations(limits, leftOut);
    // Where a configuration has a direction of its own, each alternative states one.
    boolean directed =
        configurations.stream()
            .anyMatch(
                configuration ->
                    !Objects.equals(
                        ConfiguredLines.status(configuration, stream.status()), stream.status()));
    List<ResolvedAlternative> alternatives = new ArrayList<>();
    for (Configuration configuration : configurations) {
      configuration.attributes().forEach(added -> used.add(added.number()));
      add(stream, actual, configuration, directed, alternatives);
    }
    reportUnused(own);
    ResolvedDefinition plain =
        keepLines
            ? actual
            : transport(
                stream,
                actual,
                new ConfiguredLines(new Configuration(0, 0, null, "", List.of())),
                "");
    for (ResolvedAlternative alternative : stream.alternatives()) {
      List<ResolvedDefinition> parts = new ArrayList<>(alternative.parts());
      parts.replaceAll(part -> part == actual ? plain : part);
      String status =
          directed && !alternative.isOff() ? stream.status(alternative) : alternative.status();
      alternatives.add(
          new ResolvedAlternative(
              Name.ofNullable(alternative.name()),
              status,
              alternative.attributes(),
              parts,
              alternative.payloadType(),
              null));
    }
    return new ResolvedStream(
        stream.label(),
        stream.media(),
        directed ? Status.ACTIVE : stream.status(),
        stream.attributes(),
        alternatives);
  }

  private void add(
      ResolvedStream stream,
      ResolvedDefinition actual,
      Configuration configuration,
      boolean directed,
      List<ResolvedAlternative> alternatives) {
    ConfiguredLines lines = new ConfiguredLines(configuration);
    String suffix = "-pcfg" + configuration.number();
    // The formats of an m= line mean nothing under another kind of protocol.
    if (configuration.protocol() != null
        && Protocols.isRtp(configuration.protocol()) != actual.element().equals(Elements.RTP_UDP)) {
      leftOut.accept(
          "a=pcfg:"
              + configuration.number()
              + " has a protocol that cannot carry the stream's formats, and is left out");
      return;
    }
    ResolvedDefinition transport = transport(stream, actual, lines, suffix);
    for (ResolvedAlternative alternative : stream.alternatives()) {
      if (alternative.transport() != actual || alternative.isOff()) {
        continue;
      }
      List<ResolvedDefinition> parts = new ArrayList<>(alternative.parts());
      parts.set(parts.indexOf(actual), transport);
      ResolvedDefinition format = alternative.format();
      count(parts.size() + (format == null ? 0 : format.features().size()));
      List<Feature> changed =
          format == null ? List.of() : lines.format(format, alternative.number());
      if (changed == null) {
        continue;
      }
      if (format != null && !changed.equals(format.features())) {
        String wanted = Objects.toString(Name.textOf(format.capabilityName()), "format");
        parts.set(parts.indexOf(format), capability(format.element(), changed, wanted));
      }
      String status =
          directed
              ? ConfiguredLines.status(configuration, stream.status(alternative))
              : alternative.status();
      alternatives.add(
          new ResolvedAlternative(
              new Name.Given(names.claim(Objects.toString(alternative.name(), "alt") + suffix)),
              status,
              alternative.attributes(),
              parts,
              alternative.payloadType(),
              configuration));
    }
  }

  private ResolvedDefinition transport(
      ResolvedStream stream, ResolvedDefinition actual, ConfiguredLines lines, String suffix) {
    List<Feature> negotiable = new ArrayList<>(2);
    List<Feature> parameters = new ArrayList<>();
    String protocol = "transport";
    for (Feature feature : lines.transport(actual)) {
      boolean named =
          feature.element().equals(Elements.PROFILE) || feature.element().equals(Elements.PROTOCOL);
      protocol = named ? feature.value().text() : protocol;
      (named || feature.element().equals(Elements.NETWORK) ? negotiable : parameters).add(feature);
    }
    count(parameters.size());
    ResolvedDefinition capability =
        actual.capabilities().size() == 1
                && actual.capabilities().get(0).ref() == null
                && actual.capabilities().get(0).features().equals(negotiable)
            ? actual.capability()
            : capability(actual.element(), negotiable, UniqueNames.slug(protocol, "transport"));
    String earlier =
        suffix.isEmpty() && actual.definitions().size() == 1 && view.source() != Source.NONE
            ? actual.definitions().get(0).name()
            : null;
    return capability.with(
        new Name.Given(
            earlier != null
                ? earlier
                : names.claim(Objects.toString(stream.name(), "stream") + "-transport" + suffix)),
        parameters,
        Map.of());
  }

  private ResolvedDefinition capability(QName element, List<Feature> stated, String name) {
    return capabilities.computeIfAbsent(
        new Definition(element, null, null, stated, Map.of()),
        nameless ->
            ResolvedDefinition.capability(
                element, new Name.Given(names.claim(name)), nameless.features()));
  }

  private void count(int more) {
    features += more;
    limits.check(Limit.XML_ELEMENTS, features);
  }

  private void reportUnused(CapabilityLines lines) {
    for (int number : new TreeSet<>(lines.attributes().keySet())) {
      if (!used.contains(number)) {
        leftOut.accept("no valid configuration names a=acap:" + number + ", so it is left out");
      }
    }
  }
}
