package org.sdpng.sdp.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sdpng.text.Words;

/**
 * The fields of an {@code m=} line, as they were stated; a missing one is empty.
 *
 * @param ports the second field as it stands
 * @param port the port, or -1 when that field is malformed
 * @param count the number of ports, or -1 when it is not stated
 */
public record MediaFields(
    String media, String ports, int port, int count, String protocol, List<String> formats) {
  /** Reads whatever fields the line has. */
  public static MediaFields read(WordReader words) {
    String media = words.next();
    String ports = words.next();
    String protocol = words.next();
    List<String> formats = new ArrayList<>(4);
    while (words.hasNext()) {
      formats.add(words.next());
    }
    int slash = ports.indexOf('/');
    int port = Words.number(slash < 0 ? ports : ports.substring(0, slash), 65535);
    int count = slash < 0 ? -1 : Words.number(ports.substring(slash + 1), 65535);
    boolean wellFormed = port >= 0 && (slash < 0 || count > 0);
    return new MediaFields(
        media,
        ports,
        wellFormed ? port : -1,
        count,
        protocol,
        Collections.unmodifiableList(formats));
  }

  /** Returns whether a protocol's formats are RTP payload types. */
  public static boolean isRtp(String protocol) {
    return protocol.contains("RTP") || protocol.contains("rtp");
  }
}
