package org.sdpng.bridge.writing;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.StaticPayloadType;

/** One format of an {@code m=} line that is being written. */
final class StreamFormat {
  /** What follows the colon in the keys of its lines, or null if no layout will look at them. */
  private final @Nullable String key;

  /** What follows the format in {@code a=rtpmap} and {@code a=fmtp}; empty for no such line. */
  final String rtpmap;

  final String parameters;

  /** Finds the static payload type that means this codec, or null. Few formats are asked. */
  final Supplier<@Nullable StaticPayloadType> assigned;

  /** Its features that are lines of their own. */
  final List<Feature> others;

  /** The format as the {@code m=} line names it; null until a payload type is allocated. */
  @Nullable String name;

  StreamFormat(
      @Nullable String key,
      String rtpmap,
      String parameters,
      Supplier<@Nullable StaticPayloadType> assigned,
      List<Feature> others) {
    this.key = key;
    this.rtpmap = rtpmap;
    this.parameters = parameters;
    this.assigned = assigned;
    this.others = others;
  }

  /** Returns the key of one of its lines. */
  String key(KnownAttribute row) {
    return key == null ? row.name() : row.name() + ":" + key;
  }

  /** Formats with one signature may share a payload type. */
  String signature() {
    return rtpmap + " " + parameters;
  }

  boolean isStatic(@Nullable String payloadType) {
    StaticPayloadType stated =
        payloadType == null
            ? null
            : StaticPayloadType.of(Words.number(payloadType, 127)).orElse(null);
    return stated != null && stated.isNamedBy(payloadType) && stated == assigned.get();
  }
}
