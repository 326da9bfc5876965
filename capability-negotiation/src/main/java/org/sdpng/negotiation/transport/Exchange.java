package org.sdpng.negotiation.transport;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.Endpoint;

/**
 * What the transport rules know about one accepted stream.
 *
 * @param offered the offerer's end
 * @param local our end, from the component that serves the stream
 * @param carrier our end of the stream's bundle; without one, the same as {@code local}
 * @param carrying whether this stream is the one that states the carrier's candidates
 * @param previous our end in the last exchange, or null
 * @param previousRemote the other end in that exchange, or null if it is not known
 * @param formats the offered alternatives that the answer keeps
 * @param firstUse whether the local component serves no earlier stream
 */
public record Exchange(
    Endpoint offered,
    Endpoint local,
    Endpoint carrier,
    boolean carrying,
    @Nullable Endpoint previous,
    @Nullable Endpoint previousRemote,
    List<Choice> formats,
    boolean firstUse) {
  /**
   * Returns the carrier if it has a feature, so that a bundle states it alike; else the local end.
   */
  Endpoint source(QName name) {
    return carrier.has(name) ? carrier : local;
  }

  /** Returns whether both sides have a flag. */
  boolean both(QName flag) {
    return offered.flag(flag) && local.flag(flag);
  }
}
