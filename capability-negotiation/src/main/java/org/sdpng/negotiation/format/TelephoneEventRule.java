package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.CodecRole;

/**
 * Telephone events: those that both sides list; no list means the DTMF digits (RFC 4733 section
 * 2.4.1).
 */
final class TelephoneEventRule implements FormatRule {
  private static final String DIGITS = "0-15";

  @Override
  public Set<String> encodings() {
    return Set.copyOf(CodecRole.EVENTS.encodings());
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("", DIGITS);
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (first.equals(DIGITS) && second.equals(DIGITS)) {
      return DIGITS;
    }
    return NumberSets.write(NumberSets.common(first, second), true);
  }

  @Override
  public Role role() {
    return Role.EVENTS;
  }
}
