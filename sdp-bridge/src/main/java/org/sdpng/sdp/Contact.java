package org.sdpng.sdp;

import java.util.Optional;
import org.sdpng.text.Words;

/**
 * An {@code e=} or {@code p=} line, in either form (RFC 8866 section 5.6). Immutable and
 * thread-safe.
 *
 * @param address the e-mail address or the phone number
 * @param name the person's name, from {@code address (name)} or {@code name <address>}
 */
public record Contact(String address, Optional<String> name) {
  static Contact read(String text) {
    int angle = text.lastIndexOf('<');
    if (angle >= 0 && text.endsWith(">")) {
      return of(text.substring(angle + 1, text.length() - 1), text.substring(0, angle));
    }
    int bracket = text.lastIndexOf('(');
    return bracket > 0 && text.endsWith(")")
        ? of(text.substring(0, bracket), text.substring(bracket + 1, text.length() - 1))
        : of(text, "");
  }

  private static Contact of(String address, String name) {
    return new Contact(
        Words.trim(address), Optional.of(Words.trim(name)).filter(text -> !text.isEmpty()));
  }

  String line(char type) {
    String text = name.isPresent() ? name.get() + " <" + address + ">" : address;
    return Edits.line(type, text, equals(read(text)));
  }
}
