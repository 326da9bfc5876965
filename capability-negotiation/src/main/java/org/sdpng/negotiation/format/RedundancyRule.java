package org.sdpng.negotiation.format;

import java.util.Optional;
import java.util.Set;

/**
 * Redundant data: stays only with all the formats that it lists, as in {@code 111/111} (RFC 2198
 * section 5).
 */
final class RedundancyRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("red");
  }

  @Override
  public Role role() {
    return Role.REPAIR;
  }

  @Override
  public Optional<String> referenceParameter() {
    return Optional.of("");
  }
}
