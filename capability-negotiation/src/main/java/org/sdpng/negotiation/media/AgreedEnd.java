package org.sdpng.negotiation.media;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sdpng.negotiation.explanation.Reason;

/**
 * One side's end of an agreed stream. In a bundle, its address, keys and credentials are the
 * group's. Its {@code toString} shows no key. Immutable and thread-safe.
 */
public interface AgreedEnd {
  /** Who opens a DTLS association or a TCP connection. */
  enum Role {
    /** This end opens it, and so is the DTLS client. */
    ACTIVE,
    /** This end waits, and so is the DTLS server. */
    PASSIVE
  }

  /** Returns the address at which this end receives. */
  Optional<String> address();

  /** Returns the port at which this end receives. */
  OptionalInt port();

  /** Returns the address at which this end receives RTCP; none unless the stream is RTP. */
  Optional<String> rtcpAddress();

  /** Returns the port at which this end receives RTCP: the RTP port when they are multiplexed. */
  OptionalInt rtcpPort();

  /** Returns the milliseconds of media that this end wants in each packet that it receives. */
  Optional<BigDecimal> ptime();

  /** Returns the most milliseconds of media that this end takes in one packet. */
  Optional<BigDecimal> maxPtime();

  /**
   * Returns what this end may send, in the receiver's order and with its payload types; nothing if
   * it is silent.
   */
  List<AgreedCodec> sends();

  /** Returns why this end sends nothing, unless it sends. */
  Optional<Reason> whySilent();

  /** Returns its role, if the stream has a DTLS association or a TCP connection. */
  Optional<Role> role();

  /**
   * Returns its certificate's fingerprints by hash function, such as {@code sha-256}, if DTLS or
   * TLS is in use.
   */
  Map<String, String> fingerprints();

  /** Returns the key with which this end encrypts what it sends, if SDES is in use. */
  Optional<SrtpKey> srtpKey();

  /** Returns its ICE credentials, if ICE is in use. */
  Optional<IceCredentials> iceCredentials();

  /** Returns its ICE candidates, each as it stands after {@code a=}. */
  List<String> candidates();
}
