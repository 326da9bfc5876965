package org.sdpng.negotiation.format;

import java.util.Optional;
import java.util.Set;
import org.sdpng.vocabulary.CodecRole;

/**
 * A format of which all there is to know is its role: comfort noise, retransmission, redundancy or
 * error correction.
 */
record RoleRule(CodecRole kind) implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.copyOf(kind.encodings());
  }

  @Override
  public Role role() {
    return kind.isRepair() ? Role.REPAIR : Role.COMPANION;
  }

  @Override
  public Optional<String> referenceParameter() {
    return Optional.ofNullable(kind.referenceParameter());
  }
}
