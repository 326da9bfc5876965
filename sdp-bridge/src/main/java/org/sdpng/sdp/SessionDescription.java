package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.syntax.Decoding;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.IpAddress;

/**
 * An SDP session description, however irregular, with the bytes that it was read from. Immutable
 * and thread-safe.
 *
 * <p>An edit returns a description in which only the lines concerned differ. Edits and builders
 * refuse a value that does not fit its line with an {@link SdpngException}.
 */
public final class SessionDescription extends Section {
  final Limits limits;
  private final @Nullable Origin origin;
  final List<Connection> connections;
  private final List<Timing> timings;
  private final List<MediaDescription> media;
  private final List<Diagnostic> diagnostics;
  private @Nullable Boolean controlled;

  SessionDescription(
      SdpText text,
      Limits limits,
      @Nullable Origin origin,
      List<Connection> connections,
      List<Timing> timings,
      List<MediaDescription> media,
      List<Diagnostic> diagnostics) {
    super(text, 0, media.isEmpty() ? text.count() : media.get(0).firstLine);
    this.limits = limits;
    this.origin = origin;
    this.connections = connections;
    this.timings = timings;
    this.media = media;
    this.diagnostics = diagnostics;
    for (int i = 0; i < media.size(); i++) {
      media.get(i).belongTo(this);
    }
  }

  /** Returns a builder of a description with an origin. */
  public static Builder builder(Origin origin) {
    return new Builder(origin);
  }

  /**
   * Reads a description under the default limits.
   *
   * @throws SdpngException if the text is no description at all, or is over a limit
   */
  public static SessionDescription parse(String text) {
    return new SdpParser(text.getBytes(UTF_8), Limits.standard()).parse();
  }

  /**
   * Reads a description under the default limits.
   *
   * @throws SdpngException if the bytes are no description at all, or are over a limit
   */
  public static SessionDescription parse(byte[] bytes) {
    return parse(bytes, Limits.standard());
  }

  /**
   * Reads a description. Whatever is irregular is kept, and is named in {@link #diagnostics()}.
   *
   * @throws SdpngException if the bytes are no description at all, or are over a limit
   */
  public static SessionDescription parse(byte[] bytes, Limits limits) {
    limits.check(Limit.SDP_BYTES, bytes.length);
    return parseOwned(bytes.clone(), limits);
  }

  /** Takes over the array. Other packages of the module call this through {@code Parsed}. */
  static SessionDescription parseOwned(byte[] bytes, Limits limits) {
    return new SdpParser(bytes, limits).parse();
  }

  /** Returns a warning for each irregular line. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the origin, unless it is missing or malformed. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Returns the session's name, from the {@code s=} line. */
  public Optional<String> name() {
    return lines('s').mapToObj(line -> text.value(line, charset())).findFirst();
  }

  /** Returns the text of the {@code u=} line, which is never fetched. */
  public Optional<String> uri() {
    return values('u').findFirst();
  }

  /** Returns the {@code e=} lines. */
  public List<Contact> emails() {
    return values('e').map(Contact::read).toList();
  }

  /** Returns the {@code p=} lines. */
  public List<Contact> phones() {
    return values('p').map(Contact::read).toList();
  }

  @Override
  public Charset charset() {
    List<Attribute> stated = named("charset");
    return stated.isEmpty()
        ? UTF_8
        : Decoding.charset(Words.trim(stated.get(0).value().orElse("")));
  }

  /** Returns the session-level connection, if there is a well-formed one. */
  public Optional<Connection> connection() {
    return connections.isEmpty() ? Optional.empty() : Optional.of(connections.get(0));
  }

  /** Returns the well-formed {@code t=} lines. */
  public List<Timing> timings() {
    return timings;
  }

  /** Returns each {@code t=} line with its repeats and zone adjustments, as RFC 8866 reads them. */
  public List<Schedule> schedules() {
    return schedules(Edition.RFC_8866);
  }

  /** Returns the schedules. Before RFC 8866, one {@code z=} line applied to all of them. */
  public List<Schedule> schedules(Edition edition) {
    return Schedule.read(text, edition);
  }

  /** Returns the media sections, in order. */
  public List<MediaDescription> media() {
    return media;
  }

  /** Returns this description with another origin. */
  public SessionDescription withOrigin(Origin origin) {
    return edit(ofType('o'), List.of(origin.line()));
  }

  /** Returns this description with another name. */
  public SessionDescription withName(String name) {
    return edit(ofType('s'), List.of(Edits.line('s', name, true)));
  }

  /**
   * Returns this description with another session-level connection. A stream with its own stays
   * where it is; {@link #withAddress(String)} moves them all.
   */
  public SessionDescription withConnection(Connection connection) {
    return edit(ofType('c'), List.of(connection.line()));
  }

  /** Returns this description with a session-level bandwidth, in place of any of that type. */
  public SessionDescription withBandwidth(Bandwidth bandwidth) {
    return edit(bandwidthLines(bandwidth.type()), List.of(bandwidth.line()));
  }

  /**
   * Returns this description with other {@code t=}, {@code r=} and {@code z=} lines; {@code t=0 0}
   * for none.
   */
  public SessionDescription withSchedules(List<Schedule> schedules) {
    return edit(ofType('t').or(ofType('r')).or(ofType('z')), timeLines(schedules));
  }

  /**
   * Returns this description with a session-level attribute, in place of all that have its name.
   */
  public SessionDescription withAttribute(Attribute attribute) {
    return edit(attributeLines(attribute.name()), List.of(Edits.line(attribute)));
  }

  /** Returns this description with one more session-level attribute, after the others. */
  public SessionDescription withAddedAttribute(Attribute attribute) {
    return edit(line -> false, List.of(Edits.line(attribute)));
  }

  /** Returns this description without the session-level attributes that pass a test. */
  public SessionDescription withoutAttributes(Predicate<Attribute> test) {
    return edit(attributeLines(test), List.of());
  }

  /**
   * Returns this description without the codecs of some encoding names, in any case, as the {@code
   * drop-codecs} step leaves it. Their rtx and RED go too, and whatever else names their payload
   * types. A stream with no codec left to carry its media is disabled and leaves its BUNDLE group;
   * under RTSP it is removed.
   */
  public SessionDescription withoutCodecs(String... encodings) {
    return new CodecRemoval(CodecEdits.named(encodings), false).from(this);
  }

  /**
   * Returns this description with only the codecs of some encoding names, and their rtx and RED, as
   * the {@code keep-codecs} step leaves it. The others go as in {@link #withoutCodecs}.
   */
  public SessionDescription withOnlyCodecs(String... encodings) {
    return new CodecRemoval(CodecEdits.named(encodings).negate(), true).from(this);
  }

  /** Returns this description with {@link MediaDescription#withPreferredCodecs} in each stream. */
  public SessionDescription withPreferredCodecs(String... encodings) {
    return withMedia(media.stream().map(stream -> stream.withPreferredCodecs(encodings)).toList());
  }

  /** Returns this description with {@link MediaDescription#withCodecParameter} in each stream. */
  public SessionDescription withCodecParameter(String encoding, String name, String value) {
    return withMedia(media.stream().map(new ParameterEdit(encoding, name, value)::apply).toList());
  }

  /**
   * Returns this description moved to an address: each unicast address of a {@code c=} line is
   * replaced as in {@link #withAddress(String, String)}. An address of all zeros stays, since it
   * means hold or that ICE will find one.
   *
   * @throws SdpngException if no {@code c=} line has such an address
   */
  public SessionDescription withAddress(String address) {
    List<String> old =
        Stream.concat(Stream.of(connections), media.stream().map(MediaDescription::connections))
            .distinct()
            .flatMap(List::stream)
            .map(Connection::address)
            .filter(one -> !IpAddress.isMulticast(one) && !IpAddress.isUnspecified(one))
            .toList();
    if (old.isEmpty()) {
      throw new SdpngException(
          "invalid-value",
          "no c= line has a unicast address to move from; name the old address, or set a"
              + " connection");
    }
    return new AddressChange(old, address).apply(this);
  }

  /**
   * Returns this description with one address or host name replaced wherever it stands whole, as
   * the {@code replace-address} step leaves it: in {@code o=}, {@code c=}, {@code a=rtcp},
   * candidates, URLs and free text. Address types follow, and keys are never touched.
   */
  public SessionDescription withAddress(String from, String to) {
    return new AddressChange(List.of(AddressChange.checked(from)), to).apply(this);
  }

  /** Returns this description with one media section edited. */
  public SessionDescription withMedia(int index, UnaryOperator<MediaDescription> edit) {
    List<MediaDescription> sections = new ArrayList<>(media);
    sections.set(index, edit.apply(media.get(index)));
    return withMedia(sections);
  }

  /** Returns this description with other media sections, each with its own bytes. */
  public SessionDescription withMedia(List<MediaDescription> sections) {
    int room = text.offset(endLine);
    for (MediaDescription section : sections) {
      room += section.size();
    }
    Edits edits = new Edits(this, Math.max(0, room)).mark().copy(this);
    for (MediaDescription section : sections) {
      edits.copy(section);
    }
    return new SdpParser(edits.bytes(), limits).parse();
  }

  /** Returns the description's bytes: those it was read from, but for any edits. */
  public byte[] toBytes() {
    return text.bytes().clone();
  }

  /** Returns the description's bytes read as UTF-8. */
  @Override
  public String toString() {
    return new String(text.bytes(), UTF_8);
  }

  /** Two descriptions are equal when their bytes are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SessionDescription that
        && Arrays.equals(text.bytes(), that.text.bytes());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(text.bytes());
  }

  /** Returns whether RTSP controls any part of the session. Racing threads would store the same. */
  boolean isControlled() {
    Boolean known = controlled;
    if (known == null) {
      known =
          Stream.concat(Stream.of(this), media.stream())
              .anyMatch(section -> section.first(Attributes.CONTROL).isPresent());
      controlled = known;
    }
    return known;
  }

  /** Returns this description with its own lines changed, and other media sections. */
  SessionDescription rewritten(LineChange change, List<MediaDescription> sections) {
    Edits edits = new Edits(this, text.bytes().length).rewrite(change);
    sections.forEach(edits::copy);
    return new SdpParser(edits.bytes(), limits).parse();
  }

  boolean isBroadcast() {
    List<Attribute> stated = named("type");
    return !stated.isEmpty()
        && Set.of("broadcast", "H332").contains(stated.get(0).value().orElse(""));
  }

  private SessionDescription edit(IntPredicate matches, List<String> lines) {
    byte[] bytes =
        new Edits(this, text.bytes().length)
            .replace(matches, lines)
            .copy(text, endLine, text.count())
            .bytes();
    return new SdpParser(bytes, limits).parse();
  }

  private static List<String> timeLines(List<Schedule> schedules) {
    return schedules.isEmpty()
        ? List.of("t=0 0")
        : schedules.stream().flatMap(schedule -> schedule.lines().stream()).toList();
  }

  /**
   * Puts a description together; its lines come out in the order that SDP asks for, and the name
   * and timing default to {@code s=-} and {@code t=0 0}. Not thread-safe.
   */
  public static final class Builder {
    private final Map<Character, String> single = new HashMap<>(Map.of('v', "v=0", 's', "s=-"));
    private final List<String> lines = new ArrayList<>();
    private final List<Schedule> schedules = new ArrayList<>();
    private final List<MediaDescription> media = new ArrayList<>();
    private Charset charset = UTF_8;

    private Builder(Origin origin) {
      set(origin.line());
    }

    /** Sets the session's name. */
    public Builder name(String name) {
      return set(Edits.line('s', name, true));
    }

    /** Sets the text of the {@code i=} line. */
    public Builder information(String information) {
      return set(Edits.line('i', information, true));
    }

    /** Sets the {@code u=} line. */
    public Builder uri(URI uri) {
      return set(Edits.line('u', uri.toASCIIString(), true));
    }

    /** Adds an e-mail contact. */
    public Builder email(Contact contact) {
      return add(contact.line('e'));
    }

    /** Adds a phone contact. */
    public Builder phone(Contact contact) {
      return add(contact.line('p'));
    }

    /** Sets the session-level connection. */
    public Builder connection(Connection connection) {
      return set(connection.line());
    }

    /** Adds a bandwidth. */
    public Builder bandwidth(Bandwidth bandwidth) {
      return add(bandwidth.line());
    }

    /** Adds a schedule. */
    public Builder schedule(Schedule schedule) {
      schedules.add(schedule);
      return this;
    }

    /** Adds a session-level attribute. */
    public Builder attribute(Attribute attribute) {
      Attributes.CHARSET.read(attribute).ifPresent(name -> charset = Decoding.charset(name));
      return add(Edits.line(attribute));
    }

    /** Adds a media section. */
    public Builder media(MediaDescription section) {
      media.add(section);
      return this;
    }

    /** Returns the description. */
    public SessionDescription build() {
      List<String> all = new ArrayList<>(single.values());
      all.addAll(lines);
      all.addAll(timeLines(schedules));
      return parse(Edits.inOrder(all, charset)).withMedia(media);
    }

    private Builder set(String line) {
      single.put(line.charAt(0), line);
      return this;
    }

    private Builder add(String line) {
      lines.add(line);
      return this;
    }
  }
}
