package org.sdpng.sdp;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.attribute.RtpMap;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.StaticPayloadType;

/**
 * An RTP format whose encoding is known, from {@code a=rtpmap} or RFC 3551. Immutable and
 * thread-safe.
 *
 * @param payloadType the RTP payload type
 * @param encoding the encoding name, such as {@code opus}
 * @param clockRate the RTP clock rate in hertz
 * @param channels the number of audio channels; 1 unless stated
 * @param parameters those of its {@code a=fmtp}, as {@link Fmtp#parameters()} gives them
 */
public record Codec(
    int payloadType,
    String encoding,
    long clockRate,
    int channels,
    Map<String, String> parameters) {
  /** Copies the parameters, in order. */
  public Codec {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  CodecRole role() {
    return CodecRole.of(encoding);
  }

  /** Returns the payload types that an rtx or RED format names, in order. */
  List<Integer> protectedTypes() {
    String name = role().referenceParameter();
    if (name == null) {
      return List.of();
    }
    // A value with no name is a key here.
    String named =
        name.isEmpty() ? String.join(" ", parameters.keySet()) : parameters.getOrDefault(name, "");
    return Stream.of(named.split("[/,\\s]")).map(Codec::number).filter(type -> type >= 0).toList();
  }

  /** Returns the payload type that a format spells, or -1. */
  static int number(String format) {
    return Words.number(format, 127);
  }

  static Codec of(RtpMap map, Map<String, String> parameters) {
    return new Codec(
        map.payloadType(), map.encoding(), map.clockRate(), map.channels().orElse(1), parameters);
  }

  static List<Codec> of(MediaDescription media) {
    Map<Integer, RtpMap> maps = new HashMap<>();
    for (RtpMap map : media.all(Attributes.RTPMAP)) {
      maps.putIfAbsent(map.payloadType(), map);
    }
    Map<Integer, Fmtp> parameters = new HashMap<>();
    for (Fmtp fmtp : media.all(Attributes.FMTP)) {
      parameters.putIfAbsent(number(fmtp.format()), fmtp);
    }
    Map<Integer, Codec> codecs = new LinkedHashMap<>();
    for (String format : media.formats()) {
      int number = number(format);
      RtpMap map = maps.containsKey(number) ? maps.get(number) : assigned(number);
      if (map != null && !codecs.containsKey(number)) {
        Fmtp fmtp = parameters.get(number);
        codecs.put(number, of(map, fmtp == null ? Map.of() : fmtp.parameters()));
      }
    }
    return List.copyOf(codecs.values());
  }

  private static @Nullable RtpMap assigned(int number) {
    return StaticPayloadType.of(number)
        .map(
            type ->
                new RtpMap(
                    number, type.encoding(), type.clockRate(), OptionalInt.of(type.channels())))
        .orElse(null);
  }
}
