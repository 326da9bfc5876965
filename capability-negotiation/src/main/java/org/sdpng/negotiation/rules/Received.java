package org.sdpng.negotiation.rules;

import java.util.List;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.MediaDirection;

/**
 * One offered section and the section of a received answer that accepts it.
 *
 * @param offered the offerer's end
 * @param answered the answerer's end
 * @param carrier the answerer's end of the bundle; without one, the same
 * @param bundled whether the answer has it in a bundle
 * @param formats the answer's formats
 * @param direction the answer's direction
 */
public record Received(
    Transport offered,
    Transport answered,
    Transport carrier,
    boolean bundled,
    List<Choice> formats,
    MediaDirection direction) {
  /**
   * Returns whether the section's own address, keys and ICE attributes count (RFC 9143 section
   * 7.1.3).
   */
  boolean carries() {
    return answered == carrier;
  }
}
