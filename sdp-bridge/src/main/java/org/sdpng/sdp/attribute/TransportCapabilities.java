package org.sdpng.sdp.attribute;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * {@code a=tcap} (RFC 5939 section 3.4.2). Immutable and thread-safe.
 *
 * @param firstNumber the number of the first protocol; the others count on from it
 * @param protocols such as {@code RTP/SAVP}
 */
public record TransportCapabilities(int firstNumber, List<String> protocols) {
  /** Copies the list. */
  public TransportCapabilities {
    protocols = List.copyOf(protocols);
  }

  /** Returns the protocol that a configuration names by a number, if it is on this line. */
  public Optional<String> protocol(int number) {
    long index = (long) number - firstNumber;
    return index >= 0 && index < protocols.size()
        ? Optional.of(protocols.get((int) index))
        : Optional.empty();
  }

  static @Nullable TransportCapabilities read(List<String> fields) {
    long number = Long.parseLong(fields.get(0));
    return number > Integer.MAX_VALUE
        ? null
        : new TransportCapabilities((int) number, Words.split(fields.get(1)));
  }

  List<String> fields() {
    return List.of(Integer.toString(firstNumber), String.join(" ", protocols));
  }
}
