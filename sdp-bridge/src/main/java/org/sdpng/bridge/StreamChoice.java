package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Status;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;

/**
 * Picks what one {@code m=} section can hold of a component: the first transport in use, and the
 * formats of the alternatives on it.
 */
final class StreamChoice {
  final String label;
  final List<StreamFormat> formats = new ArrayList<>();
  final boolean disabled;
  final @Nullable String status;
  @Nullable StreamTransport transport;
  @Nullable String media;

  private final Component component;
  private final Resolver resolver;
  private final Losses losses;
  private final Limits limits;
  private final Map<String, StreamTransport> byReference = new HashMap<>();
  private final Map<StreamTransport, Boolean> compared = new IdentityHashMap<>(2);

  StreamChoice(Component component, Resolver resolver, Losses losses, Limits limits) {
    this.component = component;
    this.resolver = resolver;
    this.losses = losses;
    this.limits = limits;
    label =
        component.name() == null
            ? "a component"
            : "the component " + Printable.quote(component.name());
    media = component.media();
    Alternative first = null;
    for (Alternative alternative : component.alternatives()) {
      first = first == null && !isOff(alternative.status()) ? alternative : first;
    }
    disabled = first == null || isOff(component.status());
    boolean plain = component.status() == null || Status.ACTIVE.equals(component.status());
    status = plain && first != null ? first.status() : component.status();
    losses.attributes(component.attributes(), label, "endpoint");
    for (Alternative alternative : component.alternatives()) {
      if (first == null || !isOff(alternative.status())) {
        take(alternative);
      } else {
        alternative.definitions().forEach(resolver::parent);
        if (Status.AVAILABLE.equals(alternative.status())) {
          losses.leftOut(labelOf(alternative) + ", which is available but not in use,");
        }
      }
    }
  }

  private static boolean isOff(@Nullable String status) {
    return Status.UNUSED.equals(status) || Status.AVAILABLE.equals(status);
  }

  private void take(Alternative alternative) {
    Definition transportElement = null;
    Definition format = null;
    for (Definition definition : alternative.definitions()) {
      QName element = definition.element();
      if (transportElement == null && Elements.isTransport(element)) {
        transportElement = definition;
      } else if (format == null && (Elements.isCodec(element) || element.equals(Elements.FORMAT))) {
        format = resolver.resolve(definition);
      } else {
        resolver.parent(definition);
        losses.leftOut(Printable.quote(Elements.display(element)) + " in " + labelOf(alternative));
      }
      losses.attributes(definition.attributes(), "an alternative's element", "endpoint");
    }
    losses.attributes(alternative.attributes(), "an alternative", "endpoint");
    String payloadType = null;
    if (transportElement != null) {
      StreamTransport own = transportOf(transportElement);
      if (!joins(own, alternative)) {
        return;
      }
      payloadType =
          payloadType(transportElement.feature(Elements.PAYLOAD_TYPE).orElse(own.payloadType));
    }
    if (format != null || payloadType != null) {
      addFormats(
          format != null ? format : Definition.of(CodecPackage.OTHER.codec()),
          payloadType,
          alternative);
    }
  }

  private void addFormats(
      Definition format, @Nullable String payloadType, Alternative alternative) {
    if (media == null
        && (Namespace.AUDIO.has(format.element()) || Namespace.VIDEO.has(format.element()))) {
      media = Namespace.AUDIO.has(format.element()) ? "audio" : "video";
    }
    FormatExpansion expansion =
        new FormatExpansion(
            format, Keys.ofAlternative(component.name(), alternative.name()), losses, limits);
    if (!formats.addAll(
        format.element().equals(Elements.FORMAT)
            ? expansion.named()
            : expansion.codecs(payloadType))) {
      losses.leftOut(labelOf(alternative) + ", which names no encoding or format,");
    }
  }

  /** Most alternatives add only a payload type to a shared transport, which is then read once. */
  private StreamTransport transportOf(Definition element) {
    List<Feature> own = element.features();
    boolean shared =
        own.isEmpty() || (own.size() == 1 && own.get(0).element().equals(Elements.PAYLOAD_TYPE));
    StreamTransport known = shared ? byReference.get(element.ref()) : null;
    if (known != null) {
      return known;
    }
    if (!shared || element.ref() == null) {
      return new StreamTransport(resolver.resolve(element));
    }
    known = new StreamTransport(resolver.resolve(element.withFeatures(List.of())));
    byReference.put(element.ref(), known);
    return known;
  }

  private boolean joins(StreamTransport other, Alternative alternative) {
    if (transport == null || transport == other) {
      transport = other;
      return true;
    }
    if (!transport.isSamePlace(other)) {
      losses.report(
          "an m= line has one transport, so "
              + labelOf(alternative)
              + ", which is on another, is left out");
      return false;
    }
    if (compared.put(other, true) == null && !transport.others.equals(other.others)) {
      losses.report(
          "an m= line has one transport, so the further features of the transport of "
              + labelOf(alternative)
              + " are left out");
    }
    return true;
  }

  private @Nullable String payloadType(@Nullable Feature feature) {
    String token = feature == null ? null : losses.token(feature);
    int number = token == null ? 0 : Words.number(token, 127);
    if (number < 0) {
      throw new SdpngException(
          "invalid-value", "rtp:pt in " + label + " must be a number from 0 to 127");
    }
    return token == null || token.length() == 1 || token.charAt(0) != '0'
        ? token
        : Integer.toString(number);
  }

  private String labelOf(Alternative alternative) {
    return alternative.name() == null
        ? "an alternative of " + label
        : "the alternative " + Printable.quote(alternative.name());
  }
}
