package org.sdpng.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.StaticPayloadType;
import org.sdpng.vocabulary.Vocabulary;

/**
 * What one potential configuration makes of a stream's transport, formats and direction (RFC 5939
 * section 3.6.2).
 */
final class ConfiguredLines {
  private static final KnownAttribute CANDIDATE = Vocabulary.row("candidate");

  private final Configuration configuration;
  private final boolean deletesMedia;
  private final Map<String, List<Configuration.Added>> byFormat = new HashMap<>();
  private final List<Feature> added = new ArrayList<>();
  private final Set<String> addedNames = new HashSet<>();

  ConfiguredLines(Configuration configuration) {
    this.configuration = configuration;
    this.deletesMedia = configuration.deletion().contains("m");
    for (Configuration.Added attribute : configuration.attributes()) {
      String format = attribute.format();
      KnownAttribute row = Vocabulary.named(attribute.name());
      boolean ofFormat =
          row != null && (row.isStructured() || row == Vocabulary.RTPMAP || row == Vocabulary.FMTP);
      if (format != null && ofFormat && !format.equals("*")) {
        byFormat.computeIfAbsent(format, unused -> new ArrayList<>(2)).add(attribute);
      } else if (MediaDirection.named(attribute.name()) == null
          && !CapabilityLines.isPotential(attribute.feature())) {
        added.add(attribute.feature());
        addedNames.add(attribute.name());
      }
    }
  }

  /** Returns the status under a configuration, given the actual one. */
  static @Nullable String status(Configuration configuration, @Nullable String actual) {
    MediaDirection direction =
        configuration.deletion().contains("m")
            ? MediaDirection.SENDRECV
            : MediaDirection.of(actual);
    for (Configuration.Added attribute : configuration.attributes()) {
      MediaDirection stated = MediaDirection.named(attribute.name());
      if (stated != null) {
        direction = stated;
        break;
      }
    }
    return direction == MediaDirection.of(actual) ? actual : direction.status();
  }

  /**
   * Returns the transport's features: its fields, the added attributes, and then those that are
   * left of its own.
   */
  List<Feature> transport(ResolvedDefinition actual) {
    List<Feature> features = new ArrayList<>();
    List<Feature> kept = new ArrayList<>();
    QName protocolElement =
        actual.element().equals(Elements.RTP_UDP) ? Elements.PROFILE : Elements.PROTOCOL;
    String protocol = configuration.protocol();
    for (Feature feature : actual.features()) {
      String name = AttributeFeatures.name(feature);
      if (name == null && !(protocol != null && feature.element().equals(protocolElement))) {
        features.add(feature);
      } else if (name != null && !CapabilityLines.isPotential(feature) && !isDeleted(name)) {
        kept.add(feature);
      }
    }
    if (protocol != null) {
      features.add(Feature.of(protocolElement, protocol));
    }
    features.addAll(added);
    features.addAll(kept);
    return features;
  }

  /**
   * A stream holds the values that it took from the session as its own, so the level at which one
   * stood is not known. One that the configuration cannot work without, and does not state again,
   * must have stood at the level that is not deleted.
   */
  private boolean isDeleted(String name) {
    boolean hoisted = Vocabulary.is(name, Trait.HOISTED);
    if (addedNames.contains(name)) {
      return deletesMedia
          || Vocabulary.is(name, Trait.SINGLE)
          || (hoisted && !configuration.deletion().isEmpty());
    }
    if (!deletesMedia || !hoisted || configuration.deletion().contains("s")) {
      return deletesMedia;
    }
    QName element = Vocabulary.row(name).element();
    String protocol = configuration.protocol();
    return Namespace.ICE.has(element)
        ? !addedNames.contains(CANDIDATE.name()) || addedNames.contains("ice-ufrag")
        : !Namespace.DTLS.has(element)
            || protocol == null
            || !Protocols.usesTls(protocol)
            || addedNames.contains("fingerprint");
  }

  /** Returns a format's features, or null if nothing is left to say what it is. */
  @Nullable List<Feature> format(ResolvedDefinition actual, @Nullable String payloadType) {
    List<Feature> features = new ArrayList<>(actual.features());
    String name =
        payloadType != null
            ? payloadType
            : features.stream()
                .filter(feature -> feature.element().equals(Elements.FMT))
                .map(feature -> feature.value().text())
                .findFirst()
                .orElse("");
    CodecPackage codec = CodecPackage.of(actual.element());
    if (deletesMedia) {
      StaticPayloadType assigned =
          payloadType == null
              ? null
              : StaticPayloadType.of(Words.number(payloadType, 127)).orElse(null);
      features.removeIf(feature -> !feature.element().equals(Elements.FMT));
      if (assigned != null) {
        codec.addFeatures(assigned, features);
      }
    }
    for (Configuration.Added attribute : byFormat.getOrDefault(name, List.of())) {
      KnownAttribute row = Vocabulary.row(attribute.name());
      @Nullable String[] fields = row.grammar().read(attribute.rest(), false);
      if (fields == null) {
        continue;
      }
      if (row == Vocabulary.RTPMAP && payloadType != null) {
        features.removeIf(feature -> codec.identifies(feature.element()));
        List<Feature> identity = new ArrayList<>(3);
        codec.addFeatures(
            Objects.toString(fields[0]), Objects.toString(fields[1]), fields[2], identity);
        features.addAll(0, identity);
      } else if (row == Vocabulary.FMTP) {
        features.removeIf(feature -> feature.element().equals(Elements.FMTP));
        features.addAll(FormatParameters.read(attribute.rest()));
      } else if (row.isStructured()) {
        features.add(
            Objects.requireNonNull(row.feature(attribute.rest(), false))
                .withOptional(attribute.optional()));
      }
    }
    boolean named =
        features.stream()
            .anyMatch(
                feature ->
                    feature.element().equals(Elements.FMT)
                        || feature.element().equals(codec.encoding()));
    return named || !deletesMedia ? features : null;
  }
}
