package org.sdpng.negotiation.media;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One stream of a call as one side sees it, whoever offered: all that is needed to start its media.
 * Its {@code toString} shows no key. Immutable and thread-safe.
 */
public interface AgreedStream {
  /** Whether a stream must wait for resources (RFC 3312). */
  enum Preconditions {
    /** It has no preconditions. */
    NONE,
    /** Every mandatory precondition is met. */
    MET,
    /** Some are not, so the called user is not to be alerted yet. */
    UNMET
  }

  /** Returns the name of the offer's component. */
  String name();

  /** Returns the media type, such as {@code audio}. */
  Optional<String> media();

  /** Returns the stream's {@code mid}. */
  Optional<String> mid();

  /** Returns whether the stream is set up, if only on hold. */
  boolean isAccepted();

  /** Returns the protocol, such as {@code RTP/AVP}. */
  Optional<String> protocol();

  /** Returns our end. */
  AgreedEnd local();

  /** Returns the other side's end. */
  AgreedEnd remote();

  /** Returns what we may send, the other side's favourite first and with its payload types. */
  default List<AgreedCodec> sending() {
    return local().sends();
  }

  /** Returns what the other side may send, with our payload types. */
  default List<AgreedCodec> receiving() {
    return remote().sends();
  }

  /** Returns whether RTCP shares the port of RTP. */
  boolean isRtcpMuxed();

  /** Returns whether ICE will settle the addresses, so that those of the ends are only defaults. */
  boolean usesIce();

  /** Returns the {@code mid} of the stream that leads this one's bundle, if it is in one. */
  Optional<String> bundle();

  /** Returns the URI of each RTP header extension by its id. */
  Map<Integer, String> headerExtensions();

  /** Returns whether the stream must wait for resources. */
  Preconditions preconditions();

  /** Returns the number of the offer's potential configuration that is in use (RFC 5939). */
  OptionalInt configuration();
}
