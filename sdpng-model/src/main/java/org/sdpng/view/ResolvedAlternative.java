package org.sdpng.view;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Alternative;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/** One way to realise a stream. Immutable. */
public final class ResolvedAlternative {
  private static final Feature[] PAYLOAD_TYPES = new Feature[128];

  static {
    for (int i = 0; i < PAYLOAD_TYPES.length; i++) {
      PAYLOAD_TYPES[i] = Feature.of(Elements.PAYLOAD_TYPE, Integer.toString(i));
    }
  }

  private final @Nullable Name name;
  private final @Nullable String status;
  private final Map<String, String> attributes;
  private final List<ResolvedDefinition> parts;
  private final @Nullable Feature payloadType;
  private final @Nullable Configuration configuration;
  private final @Nullable ResolvedDefinition format;
  private final @Nullable ResolvedDefinition transport;

  ResolvedAlternative(
      @Nullable Name name,
      @Nullable String status,
      Map<String, String> attributes,
      List<ResolvedDefinition> parts,
      @Nullable Feature payloadType,
      @Nullable Configuration configuration) {
    this.name = name;
    this.status = status;
    this.attributes = attributes;
    this.parts = parts;
    this.payloadType = payloadType;
    this.configuration = configuration;
    ResolvedDefinition firstFormat = null;
    ResolvedDefinition firstTransport = null;
    for (int i = parts.size() - 1; i >= 0; i--) {
      ResolvedDefinition part = parts.get(i);
      firstFormat = part.isFormat() ? part : firstFormat;
      firstTransport = part.isTransport() ? part : firstTransport;
    }
    this.format = firstFormat;
    this.transport = firstTransport;
  }

  /** Returns an alternative with no further attributes. */
  public static ResolvedAlternative of(
      @Nullable Name name,
      @Nullable String status,
      List<ResolvedDefinition> parts,
      @Nullable String payloadType) {
    int number = payloadType == null ? -1 : Words.number(payloadType, 127);
    Feature feature =
        number >= 0
            ? PAYLOAD_TYPES[number]
            : payloadType == null ? null : Feature.of(Elements.PAYLOAD_TYPE, payloadType);
    return new ResolvedAlternative(name, status, SortedAttributes.NONE, parts, feature, null);
  }

  /** Returns its name, or null. */
  public @Nullable String name() {
    return Name.textOf(name);
  }

  /** Returns its status, or null. */
  public @Nullable String status() {
    return status;
  }

  /** Returns {@code endpoint} and any foreign attributes. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns its elements, in order. The list must not be changed. */
  public List<ResolvedDefinition> parts() {
    return parts;
  }

  /** Returns the {@code rtp:pt} of its transport, or null. */
  public @Nullable Feature payloadType() {
    return payloadType;
  }

  /** Returns the potential configuration that it comes from, or null. */
  public @Nullable Configuration configuration() {
    return configuration;
  }

  /** Returns its first format of the standard packages, or null. */
  public @Nullable ResolvedDefinition format() {
    return format;
  }

  /** Returns its first transport of the standard packages, or null. */
  public @Nullable ResolvedDefinition transport() {
    return transport;
  }

  /** Returns its payload type if that is one number, else null. */
  public @Nullable String number() {
    String text = payloadType == null ? "" : payloadType.value().text();
    return Words.isDigits(text) ? text : null;
  }

  /** Returns whether it sets up no session, being unused or only available. */
  public boolean isOff() {
    return ResolvedStream.isOff(status);
  }

  /** Returns it as a document holds it. */
  public Alternative toAlternative() {
    Definition[] definitions = new Definition[parts.size()];
    for (int i = 0; i < definitions.length; i++) {
      Definition own = parts.get(i).own();
      if (payloadType != null && parts.get(i) == transport) {
        own =
            own.withFeatures(
                own.features().isEmpty()
                    ? List.of(payloadType)
                    : Stream.concat(own.features().stream(), Stream.of(payloadType)).toList());
      }
      definitions[i] = own;
    }
    return new Alternative(name(), status, List.of(definitions), attributes);
  }
}
