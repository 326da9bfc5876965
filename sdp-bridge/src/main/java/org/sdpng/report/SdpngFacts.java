package org.sdpng.report;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sdpng.Limits;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.References;
import org.sdpng.model.Status;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Vocabulary;

/**
 * What a description says beyond its SDP form. That is found by subtraction: whatever does not come
 * back when the SDP is translated again. So it needs no list of what SDP cannot say.
 */
final class SdpngFacts {
  /** A place that gathers the features of every other, to tell whether one stands anywhere. */
  private static final String ANYWHERE = "";

  private static final String TRANSPORT = "transport";
  private static final Set<String> SDP_PARTS = Set.of("SDP", "SDP-layout");

  private final Description description;
  private final References references;
  private final Facts facts;
  private final Set<Definition> used = Collections.newSetFromMap(new IdentityHashMap<>());

  private SdpngFacts(Description description, Limits limits) {
    this.description = description;
    this.references = References.of(description, limits);
    this.facts = new Facts(limits);
    for (int i = 0; i < description.components().size(); i++) {
      component(Facts.stream(i), description.components().get(i));
    }
  }

  static void collect(Description description, SessionDescription sdp, Limits limits, Facts into) {
    Description back =
        Bridge.standard().withLimits(limits).withCanonical(true).toSdpng(sdp).value();
    if (!description.components().equals(back.components())
        || !description.capabilities().equals(back.capabilities())
        || !description.definitions().equals(back.definitions())) {
      new SdpngFacts(description, limits).subtract(new SdpngFacts(back, limits), into);
    }
    References references = References.of(description, limits);
    description
        .constraints()
        .forEach(
            constraint ->
                into.add(Facts.SESSION, "constraint", MarkupText.of(constraint, references)));
    for (Part part : description.parts()) {
      if (!SDP_PARTS.contains(part.type()) || part.ref() != null) {
        into.add(
            Facts.SESSION,
            "info " + part.type(),
            part.ref() != null ? part.ref() : MarkupText.of(part.content()));
      }
    }
    // Without an SDP part, these three are the o= line.
    Set<String> origin =
        description.part("SDP").isPresent() ? Set.of() : Set.of("owner", "id", "version");
    description
        .attributes()
        .forEach(
            (name, value) -> {
              if (!origin.contains(name) && !name.endsWith("}schemaLocation")) {
                into.add(Facts.SESSION, "attribute " + name, value);
              }
            });
  }

  private void subtract(SdpngFacts back, Facts into) {
    facts
        .places()
        .forEach(
            (place, subjects) ->
                subjects.forEach(
                    (subject, values) -> {
                      for (Facts.Fact fact : values) {
                        if (!place.equals(ANYWHERE) && !back.facts.has(place, subject, fact)) {
                          into.add(place, subject, fact);
                        }
                      }
                    }));
    back.description
        .definitions()
        .forEach(
            definition ->
                back.features(
                    back.references.resolve(definition),
                    (label, fact) -> back.facts.add(ANYWHERE, label, fact)));
    for (Definition capability : description.capabilities()) {
      leftOver("capability", capability, back, into);
    }
    for (Definition definition : description.definitions()) {
      if (!used.contains(definition)) {
        leftOver("definition", definition, back, into);
      }
    }
  }

  private void leftOver(String kind, Definition definition, SdpngFacts back, Facts into) {
    features(
        references.resolve(definition),
        (label, fact) -> {
          if (!facts.has(ANYWHERE, label, fact) && !back.facts.has(ANYWHERE, label, fact)) {
            into.add(Facts.SESSION, kind + " " + label, fact);
          }
        });
  }

  private void component(String place, Component component) {
    if (component.status() != null && !Status.ACTIVE.equals(component.status())) {
      facts.add(place, "status", component.status());
    }
    component.attributes().forEach((name, value) -> facts.add(place, "attribute " + name, value));
    Set<Definition> seen = new HashSet<>();
    for (Alternative alternative : component.alternatives()) {
      String status = alternative.status() == null ? Status.ACTIVE : alternative.status();
      String prefix =
          status.equals(Status.ACTIVE) || status.equals(component.status()) ? "" : status + " ";
      alternative
          .attributes()
          .forEach((name, value) -> facts.add(place, "alternative's " + name, value));
      for (Definition definition : alternative.definitions()) {
        // The payload type is in the SDP, and without it a stream's alternatives share one
        // transport.
        Definition plain =
            definition.withFeatures(
                definition.features().stream()
                    .filter(feature -> !feature.element().equals(Elements.PAYLOAD_TYPE))
                    .toList());
        if (seen.add(plain.withName(prefix))) {
          used.addAll(references.chain(plain));
          features(
              references.resolve(plain),
              (label, fact) -> {
                boolean shared = label.equals(TRANSPORT);
                facts.add(place, shared ? label : prefix + label, fact);
                facts.add(ANYWHERE, label, fact);
              });
        }
      }
    }
  }

  /** Gives each token of each feature, labelled by its codec or element and never by a name. */
  private void features(Definition definition, BiConsumer<String, Facts.Fact> sink) {
    List<String> encodings =
        definition.features().stream()
            .filter(
                feature ->
                    Namespace.of(feature.element()).isPresent()
                        && Set.of("encoding", "fmt").contains(feature.element().getLocalPart()))
            .limit(1)
            .flatMap(feature -> feature.value().tokens().stream())
            .map(encoding -> encoding.toUpperCase(Locale.ROOT))
            .toList();
    boolean transport =
        Namespace.of(definition.element()).isPresent()
            && Set.of("udp", TRANSPORT, "session").contains(definition.element().getLocalPart());
    for (String label :
        encodings.isEmpty()
            ? List.of(transport ? TRANSPORT : MarkupText.name(definition.element()))
            : encodings) {
      if (definition.features().isEmpty() && Namespace.of(definition.element()).isEmpty()) {
        sink.accept(label, Facts.Fact.of("present"));
      }
      definition
          .attributes()
          .forEach((name, value) -> sink.accept(label, Facts.Fact.of(name + "=" + value)));
      for (Feature feature : definition.features()) {
        boolean encoding =
            !encodings.isEmpty() && feature.element().getLocalPart().equals("encoding");
        List<String> tokens = encoding ? List.of(label) : feature.value().tokens();
        (tokens.isEmpty() ? List.of(feature.value().text()) : tokens)
            .forEach(token -> sink.accept(label, fact(feature, token)));
      }
    }
  }

  private static Facts.Fact fact(Feature feature, String token) {
    String name = MarkupText.name(feature.element());
    String text =
        name
            + MarkupText.attributes(feature.attributes())
            + (token.isEmpty() ? "" : "=" + token)
            + (feature.optional() ? " (optional)" : "");
    boolean secret =
        Vocabulary.isSecret(feature.element().getLocalPart())
            || Vocabulary.isSecret(feature.attributes().getOrDefault("name", ""));
    return secret ? Facts.Fact.hidden(text, name) : Facts.Fact.of(text);
  }
}
