package org.sdpng.sdp.attribute;

import java.util.List;

/**
 * {@code a=imageattr} (RFC 6236). Immutable and thread-safe.
 *
 * @param format a payload type, or a star for all
 * @param send the image sets sent, such as {@code [x=640,y=480]}
 * @param receive the image sets received
 */
public record ImageAttr(String format, List<String> send, List<String> receive) {
  /** Copies the lists. */
  public ImageAttr {
    send = List.copyOf(send);
    receive = List.copyOf(receive);
  }
}
