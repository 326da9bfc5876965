package org.sdpng.negotiation.format;

import java.util.OptionalInt;
import java.util.Set;

/**
 * Opus: always two channels in the {@code rtpmap}. Every parameter describes the side that writes
 * it, so none is compared or echoed (RFC 7587 section 7).
 */
final class OpusRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("opus");
  }

  @Override
  public OptionalInt fixedChannels() {
    return OptionalInt.of(2);
  }
}
