package org.sdpng.negotiation.media;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.sdpng.negotiation.format.FormatRule;

/**
 * One format that a side may send. Immutable and thread-safe.
 *
 * @param name its name for a person, such as {@code opus/48000/2}
 * @param payloadType the number to send it with, which is the receiver's; empty unless it is RTP
 * @param encoding its encoding name, such as {@code opus}, or outside RTP its format, such as
 *     {@code t38}
 * @param clockRate the RTP clock rate in hertz, or 0 if it has none
 * @param channels the number of audio channels; 1 unless stated
 * @param role what it does in its stream
 * @param parameters the format parameters that the sender must keep to; one without a name has the
 *     key {@code ""}
 * @param feedback the kinds of RTCP feedback that both sides have for it, such as {@code nack pli}
 */
public record AgreedCodec(
    String name,
    OptionalInt payloadType,
    String encoding,
    int clockRate,
    int channels,
    FormatRule.Role role,
    Map<String, String> parameters,
    List<String> feedback) {
  /** Copies the parameters, sorted by name, and the feedback. */
  public AgreedCodec {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    feedback = List.copyOf(feedback);
  }

  /** Leaves the parameters out, since some devices put keys there. */
  @Override
  public String toString() {
    return name + (payloadType.isPresent() ? " as " + payloadType.getAsInt() : "");
  }
}
