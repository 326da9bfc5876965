package org.sdpng.sdp.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sdpng.text.Words;

/**
 * The fields of an {@code m=} line, as they were stated; a missing one is empty.
 *
 * @param unusualPorts the second field as it stands, or empty when it is just a port
 * @param port the port, or -1 when that field is malformed
 * @param count the number of ports, or -1 when it is not stated
 */
public record MediaFields(
    String media, String unusualPorts, int port, int count, String protocol, List<String> formats) {
  /** Reads whatever fields the line has. */
  public static MediaFields read(WordReader words) {
    String media = words.next();
    int port = words.nextShort();
    String ports = port < 0 ? words.next() : "";
    String protocol = words.next();
    List<String> formats = formats(words);
    if (port >= 0) {
      return new MediaFields(media, ports, port, -1, protocol, formats);
    }
    int slash = ports.indexOf('/');
    port = Words.number(slash < 0 ? ports : ports.substring(0, slash), 65535);
    int count = slash < 0 ? -1 : Words.number(ports.substring(slash + 1), 65535);
    return new MediaFields(
        media, ports, slash < 0 || count > 0 ? port : -1, count, protocol, formats);
  }

  /** Returns the second field. */
  public String ports() {
    return unusualPorts.isEmpty() && port >= 0 ? Integer.toString(port) : unusualPorts;
  }

  private static List<String> formats(WordReader words) {
    String first = words.next();
    if (!words.hasNext()) {
      return first.isEmpty() ? List.of() : List.of(first);
    }
    List<String> formats = new ArrayList<>();
    formats.add(first);
    while (words.hasNext()) {
      formats.add(words.next());
    }
    return Collections.unmodifiableList(formats);
  }
}
