package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.RtpMap;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One {@code m=} section (RFC 8866 section 5.14). Immutable and thread-safe.
 *
 * <p>An edit returns a section in which only the lines concerned differ; {@link
 * SessionDescription#withMedia} puts it into a description. Edits and builders refuse a value that
 * does not fit its line with an {@link SdpngException}.
 */
public final class MediaDescription extends Section {
  final MediaFields fields;
  private final List<Connection> connections;

  /** What it inherits from. Set once, before the section is handed out; null for a built one. */
  private @Nullable SessionDescription session;

  MediaDescription(
      SdpText text, int firstLine, int endLine, MediaFields fields, List<Connection> connections) {
    super(text, firstLine, endLine);
    this.fields = fields;
    this.connections = connections;
  }

  /** Returns a builder of a section with a media type, a port and a protocol. */
  public static Builder builder(String media, int port, String protocol) {
    return new Builder(media, port, protocol);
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

  /** Returns the RTP formats whose encoding is known, in order of preference. */
  public List<Codec> codecs() {
    return Protocols.isRtp(protocol()) ? Codec.of(this) : List.of();
  }

  /** Returns the connections in effect: the section's own, or else the session's. */
  public List<Connection> connections() {
    return connections;
  }

  /**
   * Returns each address with its port. Several addresses and several ports pair off in order; one
   * of either serves all of the other. RTP takes every second port.
   */
  public Stream<Endpoint> endpoints() {
    int step = Protocols.isRtp(protocol()) ? 2 : 1;
    if (portCount() == 1) {
      return connections.stream()
          .flatMap(Connection::addresses)
          .map(address -> new Endpoint(address, port()));
    }
    List<String> addresses =
        connections.stream().flatMap(Connection::addresses).limit(portCount()).toList();
    int pairs = addresses.size() == 1 ? portCount() : addresses.size();
    return IntStream.range(0, pairs)
        .mapToObj(i -> new Endpoint(addresses.get(i % addresses.size()), port() + i * step));
  }

  /**
   * Returns whether the stream is switched off: its port is 0, and neither BUNDLE nor RTSP gives it
   * another.
   */
  public boolean isDisabled() {
    return port() == 0
        && Ports.isDisabled(
            fields.port(),
            has(Attributes.BUNDLE_ONLY),
            first(Attributes.CONTROL).isPresent() || (session != null && session.isControlled()));
  }

  /** Returns the direction in effect: the section's own, the session's, or else sendrecv. */
  public Direction direction() {
    return direction(Edition.RFC_8866);
  }

  /** Returns the direction in effect. Before RFC 8866, the default of a broadcast was recvonly. */
  public Direction direction(Edition edition) {
    boolean broadcast = edition != Edition.RFC_8866 && session != null && session.isBroadcast();
    return directionInEffect().orElse(broadcast ? Direction.RECVONLY : Direction.SENDRECV);
  }

  @Override
  public Charset charset() {
    return session == null ? UTF_8 : session.charset();
  }

  /** Returns this section with another port. */
  public MediaDescription withPort(int port) {
    if (fields.unusualPorts().isEmpty() && !formats().isEmpty() && text.isPlain(firstLine)) {
      // Relays do this to every stream, so only the digits are replaced and nothing is read again.
      WordReader words = new WordReader(text, firstLine);
      words.skip();
      int from = words.offset();
      int to = words.skip();
      SdpText moved = text.spliced(firstLine, endLine, from, to, Integer.toString(checked(port)));
      MediaDescription section =
          new MediaDescription(
              moved,
              0,
              moved.count(),
              new MediaFields(media(), "", port, -1, protocol(), formats()),
              connections);
      section.belongTo(session);
      return section;
    }
    String count = portCount() > 1 ? "/" + portCount() : "";
    return edit(
        ofType('m'), List.of(mediaLine(media(), checked(port) + count, protocol(), formats())));
  }

  /**
   * Returns this section with other formats. One that is left out takes its {@code rtpmap}, {@code
   * fmtp}, {@code rtcp-fb} and {@code imageattr} lines with it. Any rtx or RED that protected it
   * stays; {@link #withoutCodecs} removes those too.
   */
  public MediaDescription withFormats(List<String> formats) {
    Set<String> gone = new HashSet<>(formats());
    formats.forEach(gone::remove);
    IntPredicate described = attributeLines(attribute -> gone.contains(formatOf(attribute)));
    return edit(
        described.or(ofType('m')),
        List.of(mediaLine(media(), fields.ports(), protocol(), formats)));
  }

  /**
   * Returns this section with one more codec, as its last choice; the same section if it has that
   * codec. The payload type is the static one, or else one that no stream of the description uses.
   */
  public MediaDescription withAddedCodec(String encoding, long clockRate, int channels) {
    return CodecEdits.add(this, encoding, clockRate, channels);
  }

  /**
   * Returns this section with one more codec and its parameters, as its last choice.
   *
   * @throws SdpngException if the stream or its bundle uses the payload type for something else, or
   *     if the codec protects a format that the stream lacks
   */
  public MediaDescription withAddedCodec(Codec codec) {
    return CodecEdits.add(this, codec);
  }

  /**
   * Returns this section without the codecs that pass a test, the rtx and RED that protect them,
   * and whatever else in it names their payload types.
   *
   * @throws SdpngException if no codec would be left to carry the media. {@link
   *     SessionDescription#withoutCodecs} disables such a stream instead
   */
  public MediaDescription withoutCodecs(Predicate<Codec> test) {
    return new CodecRemoval(test, false).from(this);
  }

  /**
   * Returns this section with the codecs of some encoding names first, in the order given, each
   * followed by its rtx and RED. Names match in any case.
   */
  public MediaDescription withPreferredCodecs(String... encodings) {
    return CodecEdits.prefer(this, encodings);
  }

  /**
   * Returns this section with one {@code a=fmtp} parameter set on each codec of an encoding name.
   * The other parameters stay. An empty name sets a bare value such as {@code 0-15}, and an empty
   * value a bare name.
   */
  public MediaDescription withCodecParameter(String encoding, String name, String value) {
    return new ParameterEdit(encoding, name, value).apply(this);
  }

  /**
   * Returns this section with one connection of its own, in place of any that it has. {@link
   * SessionDescription#withAddress(String)} also moves {@code a=rtcp} and candidates.
   */
  public MediaDescription withConnection(Connection connection) {
    return edit(ofType('c'), List.of(connection.line()));
  }

  /** Returns this section with a bandwidth, in place of any of that type. */
  public MediaDescription withBandwidth(Bandwidth bandwidth) {
    return edit(bandwidthLines(bandwidth.type()), List.of(bandwidth.line()));
  }

  /** Returns this section with a direction of its own. */
  public MediaDescription withDirection(Direction direction) {
    return edit(directionLines(), List.of("a=" + direction));
  }

  /**
   * Returns this section with an attribute, in place of all that have its name. So one {@code fmtp}
   * replaces every codec's; to change one codec, use {@link #withCodecParameter}.
   */
  public MediaDescription withAttribute(Attribute attribute) {
    return edit(attributeLines(attribute.name()), List.of(Edits.line(attribute)));
  }

  /** Returns this section with one more attribute, after the others. */
  public MediaDescription withAddedAttribute(Attribute attribute) {
    return edit(line -> false, List.of(Edits.line(attribute)));
  }

  /** Returns this section without the attributes that pass a test. */
  public MediaDescription withoutAttributes(Predicate<Attribute> test) {
    return edit(attributeLines(test), List.of());
  }

  /** Returns the section's lines, read as UTF-8. */
  @Override
  public String toString() {
    return new String(bytes(), UTF_8);
  }

  /** Two sections are equal when their own bytes are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MediaDescription that && Arrays.equals(bytes(), that.bytes());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes());
  }

  void belongTo(@Nullable SessionDescription description) {
    session = description;
  }

  @Nullable SessionDescription session() {
    return session;
  }

  MediaDescription rewritten(LineChange change) {
    return standalone(new Edits(this, size()).rewrite(change).bytes(), session);
  }

  /** Adds attribute lines after the last attribute that passes a test, or else after all. */
  MediaDescription insertedAfter(Predicate<Attribute> test, List<String> added) {
    OptionalInt last = lines('a').filter(attributeLines(test)).max();
    return last.isEmpty()
        ? edit(line -> false, added)
        : standalone(
            new Edits(this, size()).replace(line -> false, added, last.getAsInt() + 1).bytes(),
            session);
  }

  Optional<Direction> directionInEffect() {
    return statedDirection().isPresent() || session == null
        ? statedDirection()
        : session.statedDirection();
  }

  @Override
  Section holder(String name) {
    return session != null && named(name).isEmpty() && Vocabulary.is(name, Trait.INHERITED)
        ? session
        : this;
  }

  private byte[] bytes() {
    return new Edits(this, size()).copy(this).bytes();
  }

  MediaDescription edit(IntPredicate matches, List<String> lines) {
    return standalone(new Edits(this, size()).replace(matches, lines).bytes(), session);
  }

  /**
   * Reads a section from its own lines alone, so that an edit costs no more than the section's
   * size.
   */
  private static MediaDescription standalone(byte[] bytes, @Nullable SessionDescription session) {
    SdpText text = SdpText.scan(bytes, session == null ? Limits.standard() : session.limits);
    List<Connection> own =
        IntStream.range(0, text.count())
            .filter(line -> text.type(line) == 'c')
            .boxed()
            .flatMap(line -> Stream.ofNullable(Connection.read(new WordReader(text, line))))
            .toList();
    List<Connection> inEffect = own.isEmpty() && session != null ? session.connections : own;
    MediaDescription media =
        new MediaDescription(
            text, 0, text.count(), MediaFields.read(new WordReader(text, 0)), inEffect);
    media.belongTo(session);
    return media;
  }

  private static int checked(int port) {
    if (port < 0 || port > 65535) {
      throw new SdpngException("invalid-value", "a port is a number from 0 to 65535, not " + port);
    }
    return port;
  }

  private static String mediaLine(
      String media, String ports, String protocol, List<String> formats) {
    if (formats.isEmpty()) {
      throw new SdpngException("invalid-value", "an m= line needs at least one format");
    }
    return Edits.words(
        'm', Stream.concat(Stream.of(media, ports, protocol), formats.stream()).toList(), true);
  }

  /**
   * Puts a section together; its lines come out in the order that SDP asks for. Not thread-safe.
   */
  public static final class Builder {
    private final String media;
    private final int port;
    private final String protocol;
    private final List<String> formats = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    private Builder(String media, int port, String protocol) {
      this.media = media;
      this.port = checked(port);
      this.protocol = protocol;
    }

    /** Adds a format that needs no {@code rtpmap}, such as {@code 0} or {@code t38}. */
    public Builder format(String format) {
      formats.add(format);
      return this;
    }

    /** Adds an RTP format with its {@code rtpmap}. */
    public Builder format(RtpMap map) {
      return attribute(Attributes.RTPMAP.of(map)).format(Integer.toString(map.payloadType()));
    }

    /** Adds a connection. */
    public Builder connection(Connection connection) {
      lines.add(connection.line());
      return this;
    }

    /** Adds a bandwidth. */
    public Builder bandwidth(Bandwidth bandwidth) {
      lines.add(bandwidth.line());
      return this;
    }

    /** Adds an attribute. */
    public Builder attribute(Attribute attribute) {
      lines.add(Edits.line(attribute));
      return this;
    }

    /** Returns the section, which must have a format. */
    public MediaDescription build() {
      List<String> all = new ArrayList<>(lines);
      all.add(mediaLine(media, Integer.toString(port), protocol, formats));
      return standalone(Edits.inOrder(all, UTF_8), null);
    }
  }
}
