package org.sdpng.negotiation.format;

import java.util.Optional;
import java.util.Set;

/** Retransmission: stays only with the format that {@code apt} names (RFC 4588 section 8.1). */
final class RetransmissionRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("rtx");
  }

  @Override
  public Role role() {
    return Role.REPAIR;
  }

  @Override
  public Optional<String> referenceParameter() {
    return Optional.of("apt");
  }
}
