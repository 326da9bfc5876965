package org.sdpng.negotiation.format;

import java.util.Set;

/**
 * Forward error correction: protects the whole stream, and goes with its last codec (RFC 5109, RFC
 * 8627).
 */
final class ErrorCorrectionRule implements FormatRule {
  @Override
  public Set<String> encodings() {
    return Set.of("ulpfec", "flexfec", "flexfec-03", "parityfec", "1d-interleaved-parityfec");
  }

  @Override
  public Role role() {
    return Role.REPAIR;
  }
}
