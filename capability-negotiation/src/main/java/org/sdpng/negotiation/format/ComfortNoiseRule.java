package org.sdpng.negotiation.format;

import java.util.Set;

/** Comfort noise: only beside a codec of the same clock rate (RFC 3389 section 4). */
final class ComfortNoiseRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("CN");
  }

  @Override
  public Role role() {
    return Role.COMPANION;
  }
}
