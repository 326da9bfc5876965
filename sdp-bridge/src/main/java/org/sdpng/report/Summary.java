package org.sdpng.report;

import java.util.List;
import java.util.Optional;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.Direction;
import org.sdpng.sdp.Interval;

/**
 * What a description says, in terms for a person. Immutable and thread-safe.
 *
 * @param name the session's name
 * @param details its information, origin, contacts, bandwidths and groups
 * @param schedule one entry for each {@code t=} line
 * @param streams one entry for each stream
 * @param sdpngOnly what the description says that SDP cannot
 */
public record Summary(
    Optional<String> name,
    List<Detail> details,
    List<Period> schedule,
    List<MediaStream> streams,
    List<Detail> sdpngOnly) {
  /** Copies the lists. */
  public Summary {
    details = List.copyOf(details);
    schedule = List.copyOf(schedule);
    streams = List.copyOf(streams);
    sdpngOnly = List.copyOf(sdpngOnly);
  }

  /**
   * One named value. Immutable and thread-safe.
   *
   * @param name what it is
   * @param value the value
   * @param meaning the value in words, where that says more
   */
  public record Detail(String name, String value, Optional<String> meaning) {
    static Detail of(String name, String value) {
      return new Detail(name, value, Optional.empty());
    }
  }

  /**
   * When the session is active. Immutable and thread-safe.
   *
   * @param span the first start and the last end
   * @param repeats each rule by which it repeats, in words
   * @param first the first few occurrences of a session that repeats
   * @param more whether there are occurrences besides those
   */
  public record Period(Interval span, List<String> repeats, List<Interval> first, boolean more) {
    /** Copies the lists. */
    public Period {
      repeats = List.copyOf(repeats);
      first = List.copyOf(first);
    }
  }

  /**
   * One stream. Immutable and thread-safe.
   *
   * @param media the media type
   * @param disabled whether it is switched off with port 0
   * @param direction the direction in effect
   * @param addresses the connections in effect
   * @param port the first port
   * @param portCount the number of ports
   * @param protocol the transport protocol
   * @param security how it is protected, in words
   * @param details its mid, ICE, RTCP, bandwidth, potential configurations and the like
   * @param formats its formats, in order of preference
   */
  public record MediaStream(
      String media,
      boolean disabled,
      Direction direction,
      List<Connection> addresses,
      int port,
      int portCount,
      String protocol,
      String security,
      List<Detail> details,
      List<MediaFormat> formats) {
    /** Copies the lists. */
    public MediaStream {
      addresses = List.copyOf(addresses);
      details = List.copyOf(details);
      formats = List.copyOf(formats);
    }
  }

  /**
   * One format of a stream. Immutable and thread-safe.
   *
   * @param id the format as the {@code m=} line has it
   * @param codec its encoding, for an RTP format that has a known one
   * @param parameters its parameters
   * @param feedback the kinds of RTCP feedback that are stated for it alone
   */
  public record MediaFormat(
      String id, Optional<Codec> codec, List<Detail> parameters, List<String> feedback) {
    /** Copies the lists. */
    public MediaFormat {
      parameters = List.copyOf(parameters);
      feedback = List.copyOf(feedback);
    }
  }
}
