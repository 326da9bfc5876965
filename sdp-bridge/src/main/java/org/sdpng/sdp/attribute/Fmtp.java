package org.sdpng.sdp.attribute;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.sdpng.text.Words;

/**
 * {@code a=fmtp} (RFC 8866 section 6.15). Immutable and thread-safe.
 *
 * @param format the format, which for RTP is a payload type
 * @param text its parameters, as they stand
 */
public record Fmtp(String format, String text) {
  /**
   * Returns the parameters in order, with their names in lower case. One with no equals sign, such
   * as {@code 0-15}, has the empty value. Of two with one name, the first counts.
   */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String parameter : text.split(";")) {
      String[] parts = parameter.split("=", 2);
      if (!parameter.isBlank()) {
        parameters.putIfAbsent(
            Words.trim(parts[0]).toLowerCase(Locale.ROOT),
            parts.length > 1 ? Words.trim(parts[1]) : "");
      }
    }
    return Collections.unmodifiableMap(parameters);
  }
}
