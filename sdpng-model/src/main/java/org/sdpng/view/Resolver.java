package org.sdpng.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.References;
import org.sdpng.vocabulary.Elements;

/**
 * Makes the view of a description by following its references, each shared one once. Used once, by
 * one thread.
 */
final class Resolver {
  private final Description description;
  private final Limits limits;
  private final References references;
  private final Set<Definition> declared = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Definition> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Definition, ResolvedDefinition> shared = new HashMap<>();
  private long inherited;

  Resolver(Description description, Limits limits) {
    this.description = description;
    this.limits = limits;
    this.references = References.of(description, limits);
    declared.addAll(description.capabilities());
  }

  ResolvedSession session() {
    List<Definition> session = new ArrayList<>(1);
    for (Definition definition : description.definitions()) {
      if (definition.element().equals(Elements.SESSION)) {
        used.add(definition);
        session.add(definition.withRef(null).withFeatures(resolve(definition).features()));
      }
    }
    List<ResolvedStream> streams = new ArrayList<>(description.components().size());
    for (Component component : description.components()) {
      List<ResolvedAlternative> alternatives = new ArrayList<>(component.alternatives().size());
      for (Alternative alternative : component.alternatives()) {
        alternatives.add(resolve(alternative));
      }
      streams.add(
          new ResolvedStream(
              Name.ofNullable(component.name()),
              component.media(),
              component.status(),
              component.attributes(),
              alternatives));
    }
    return new ResolvedSession(
        session,
        streams,
        spare(description.capabilities()),
        spare(description.definitions()),
        Source.NONE);
  }

  List<ResolvedDefinition> capabilities() {
    List<ResolvedDefinition> all = new ArrayList<>(declared.size());
    for (Definition capability : description.capabilities()) {
      all.add(resolve(capability));
    }
    return all;
  }

  private ResolvedAlternative resolve(Alternative alternative) {
    List<ResolvedDefinition> parts = new ArrayList<>(alternative.definitions().size());
    Feature payloadType = null;
    boolean transported = false;
    for (Definition definition : alternative.definitions()) {
      boolean transport = !transported && Elements.isTransport(definition.element());
      Definition own = definition;
      if (transport) {
        transported = true;
        payloadType = payloadType(definition.features());
        own =
            payloadType == null
                ? definition
                : definition.withFeatures(withoutPayloadType(definition.features()));
      }
      // Alternatives that spell their transport out alike are on one transport.
      boolean sharable = transport || (own.ref() != null && own.features().isEmpty());
      ResolvedDefinition part = sharable ? shared.get(own) : null;
      if (part == null) {
        part = resolve(own);
        if (sharable) {
          shared.put(own, part);
        }
      }
      if (transport && payloadType == null) {
        count(part.features().size() / 16);
        payloadType = payloadType(part.features());
      }
      parts.add(part);
    }
    return new ResolvedAlternative(
        Name.ofNullable(alternative.name()),
        alternative.status(),
        alternative.attributes(),
        parts,
        payloadType,
        null);
  }

  private ResolvedDefinition resolve(Definition definition) {
    List<Definition> capabilities = new ArrayList<>(1);
    List<Definition> definitions = new ArrayList<>(0);
    for (Definition link : references.chain(definition)) {
      if (declared.contains(link)) {
        capabilities.add(link);
      } else if (link != definition) {
        definitions.add(link);
      }
      if (link != definition) {
        used.add(link);
      }
    }
    List<Feature> features = references.resolve(definition).features();
    count(features.size() - definition.features().size());
    return new ResolvedDefinition(definition, features, capabilities, definitions);
  }

  /** References let a small document stand for a huge one, so what they come to is limited too. */
  private void count(int features) {
    inherited += features;
    limits.check(Limit.XML_ELEMENTS, inherited);
  }

  private static @Nullable Feature payloadType(List<Feature> features) {
    for (Feature feature : features) {
      if (feature.element().equals(Elements.PAYLOAD_TYPE)) {
        return feature;
      }
    }
    return null;
  }

  private static List<Feature> withoutPayloadType(List<Feature> features) {
    List<Feature> rest = new ArrayList<>(features);
    rest.removeIf(feature -> feature.element().equals(Elements.PAYLOAD_TYPE));
    return rest;
  }

  private List<Definition> spare(List<Definition> section) {
    List<Definition> spare = new ArrayList<>(0);
    for (Definition definition : section) {
      if (!used.contains(definition)) {
        spare.add(definition);
      }
    }
    return spare;
  }
}
