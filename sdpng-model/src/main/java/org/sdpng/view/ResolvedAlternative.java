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

/**
 * One way to realise a stream. Immutable.
 *
 * @param name its name, or null
 * @param status its status, or null
 * @param attributes {@code endpoint} and any foreign attributes
 * @param parts its elements, in order; the list must not be changed
 * @param payloadType the {@code rtp:pt} of its transport, or null
 * @param configuration the potential configuration that it comes from, or null
 */
public record ResolvedAlternative(
    @Nullable String name,
    @Nullable String status,
    Map<String, String> attributes,
    List<ResolvedDefinition> parts,
    @Nullable Feature payloadType,
    @Nullable Configuration configuration) {
  private static final Feature[] PAYLOAD_TYPES = new Feature[128];

  static {
    for (int i = 0; i < PAYLOAD_TYPES.length; i++) {
      PAYLOAD_TYPES[i] = Feature.of(Elements.PAYLOAD_TYPE, Integer.toString(i));
    }
  }

  /** Returns an alternative with no further attributes. */
  public static ResolvedAlternative of(
      @Nullable String name,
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

  /** Returns its first format of the standard packages, or null. */
  public @Nullable ResolvedDefinition format() {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).isFormat()) {
        return parts.get(i);
      }
    }
    return null;
  }

  /** Returns its first transport of the standard packages, or null. */
  public @Nullable ResolvedDefinition transport() {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).isTransport()) {
        return parts.get(i);
      }
    }
    return null;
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
    ResolvedDefinition transport = transport();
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
    return new Alternative(name, status, List.of(definitions), attributes);
  }
}
