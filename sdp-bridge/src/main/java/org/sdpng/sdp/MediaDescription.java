package org.sdpng.sdp;

import java.util.List;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;

/** One {@code m=} section (RFC 8866 section 5.14). Immutable and thread-safe. */
public final class MediaDescription {
  final SdpText text;

  /** The section's lines in {@link #text}: its m= line, and the one after its last. */
  final int firstLine;

  final int endLine;
  private final MediaFields fields;
  private final List<Connection> connections;

  MediaDescription(
      SdpText text, int firstLine, int endLine, MediaFields fields, List<Connection> connections) {
    this.text = text;
    this.firstLine = firstLine;
    this.endLine = endLine;
    this.fields = fields;
    this.connections = connections;
  }

  /** Returns the media type, such as {@code audio}. */
  public String media() {
    return fields.media();
  }

  /** Returns the port; 0 also when it is missing or malformed. */
  public int port() {
    return Math.max(0, fields.port());
  }

  /** Returns the number of ports; 1 unless stated. */
  public int portCount() {
    return Math.max(1, fields.count());
  }

  /** Returns the transport protocol, such as {@code RTP/AVP}. */
  public String protocol() {
    return fields.protocol();
  }

  /** Returns the formats, in order of preference. */
  public List<String> formats() {
    return fields.formats();
  }

  /** Returns the connections in effect: the section's own, or else the session's. */
  public List<Connection> connections() {
    return connections;
  }
}
