package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeCapability;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.attribute.RtpMap;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.PayloadNumbers;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.StaticPayloadType;
import org.sdpng.vocabulary.Vocabulary;

/** Adds codecs to a stream, and orders them. */
final class CodecEdits {
  private CodecEdits() {}

  /** Returns a test for some encoding names, in any case. */
  static Predicate<Codec> named(String... encodings) {
    if (encodings.length == 0 || !Stream.of(encodings).allMatch(Vocabulary::isToken)) {
      throw new SdpngException(
          "invalid-value", "give one or more encoding names, such as opus, each on its own");
    }
    List<String> names = List.of(encodings);
    return codec -> names.stream().anyMatch(codec.encoding()::equalsIgnoreCase);
  }

  /** Does what the {@code prefer-codecs} step does. */
  static MediaDescription prefer(MediaDescription media, String... encodings) {
    List<Codec> codecs = media.codecs();
    List<Codec> others = codecs.stream().filter(named(encodings).negate()).toList();
    List<Integer> front = new ArrayList<>();
    for (String encoding : encodings) {
      codecs.stream().filter(named(encoding)).forEach(codec -> lead(codec, others, front));
    }
    // Where a payload type is listed again, its followers go after the first.
    List<String> formats = new ArrayList<>(media.formats());
    formats.sort(
        Comparator.comparingInt(
            format -> {
              int place = front.indexOf(Codec.number(format));
              return place < 0 ? front.size() : place;
            }));
    return formats.equals(media.formats()) ? media : media.withFormats(formats);
  }

  private static void lead(Codec codec, List<Codec> others, List<Integer> front) {
    if (!front.contains(codec.payloadType())) {
      front.add(codec.payloadType());
      others.stream()
          .filter(other -> other.protectedTypes().indexOf(codec.payloadType()) == 0)
          .forEach(follower -> lead(follower, others, front));
    }
  }

  /**
   * Adds a codec under its static payload type, or else one that the whole description has free.
   */
  static MediaDescription add(
      MediaDescription media, String encoding, long clockRate, int channels) {
    Predicate<Codec> same =
        named(encoding)
            .and(codec -> codec.clockRate() == clockRate && codec.channels() == channels);
    if (media.codecs().stream().anyMatch(same)) {
      return media;
    }
    Set<Integer> taken = mentioned(media);
    Set<Integer> elsewhere = new HashSet<>();
    Set<Integer> rebound = new HashSet<>();
    for (MediaDescription other : siblings(media)) {
      elsewhere.addAll(mentioned(other));
      other.codecs().stream().filter(same.negate()).forEach(one -> rebound.add(one.payloadType()));
    }
    int number =
        Stream.concat(
                StaticPayloadType.named(encoding).stream()
                    .filter(type -> type.clockRate() == clockRate && type.channels() == channels)
                    .map(StaticPayloadType::number)
                    .filter(type -> !rebound.contains(type)),
                PayloadNumbers.DYNAMIC.stream()
                    .map(Codec::number)
                    .filter(type -> !elsewhere.contains(type)))
            .filter(type -> !taken.contains(type))
            .findFirst()
            .orElseThrow(() -> refusal("no payload type is free; remove a codec first"));
    return add(media, new Codec(number, encoding, clockRate, channels, Map.of()));
  }

  static MediaDescription add(MediaDescription media, Codec codec) {
    check(media, codec);
    String format = Integer.toString(codec.payloadType());
    OptionalInt channels =
        codec.channels() == 1 ? OptionalInt.empty() : OptionalInt.of(codec.channels());
    RtpMap map = new RtpMap(codec.payloadType(), codec.encoding(), codec.clockRate(), channels);
    List<String> lines = new ArrayList<>(List.of(Edits.line(Attributes.RTPMAP.of(map))));
    if (!codec.parameters().isEmpty()) {
      String text =
          codec.parameters().entrySet().stream()
              .map(one -> ParameterEdit.text(one.getKey(), one.getValue()))
              .collect(Collectors.joining(";"));
      lines.add(Edits.line(Attributes.FMTP.of(new Fmtp(format, text))));
    }
    return media
        .insertedAfter(line -> !Section.formatOf(line).isEmpty(), lines)
        .withFormats(Stream.concat(media.formats().stream(), Stream.of(format)).toList());
  }

  private static void check(MediaDescription media, Codec codec) {
    int number = codec.payloadType();
    if (!Protocols.isRtp(media.protocol())) {
      throw refusal("only an RTP stream has codecs; for another, use withFormats");
    }
    if (!Vocabulary.isToken(codec.encoding()) || codec.clockRate() < 1 || codec.channels() < 1) {
      throw refusal("a codec has an encoding name such as opus, and a rate and channels above 0");
    }
    if (mentioned(media).contains(number)) {
      throw refusal("this stream already uses payload type " + number + "; choose another");
    }
    if (PayloadNumbers.clashesWithRtcp(Integer.toString(number))
        && media.has(Attributes.RTCP_MUX)) {
      throw refusal("under a=rtcp-mux, payload types from 64 to 95 clash with RTCP");
    }
    List<Integer> listed = media.formats().stream().map(Codec::number).toList();
    if (!listed.containsAll(codec.protectedTypes())
        || (codec.role() == CodecRole.RETRANSMISSION && codec.protectedTypes().isEmpty())) {
      throw refusal(
          "the parameters of rtx or RED must name payload types of this stream, as apt=96 does");
    }
    for (MediaDescription other : bundled(media)) {
      for (Codec rival : other.codecs()) {
        if (rival.payloadType() == number && !isSame(rival, codec)) {
          throw refusal(
              "payload type " + number + " means something else in this bundle; choose another");
        }
      }
    }
  }

  private static boolean isSame(Codec one, Codec other) {
    return one.encoding().equalsIgnoreCase(other.encoding())
        && one.clockRate() == other.clockRate()
        && one.channels() == other.channels()
        && one.parameters().equals(other.parameters());
  }

  /** A line that describes a format which is not listed would describe the new one. */
  private static Set<Integer> mentioned(MediaDescription media) {
    Stream<Attribute> offered =
        media.all(Attributes.ACAP).stream().map(AttributeCapability::attribute);
    return Stream.concat(
            media.formats().stream(),
            Stream.concat(media.attributes().stream(), offered).map(Section::formatOf))
        .map(Codec::number)
        .filter(type -> type >= 0)
        .collect(Collectors.toSet());
  }

  private static List<MediaDescription> siblings(MediaDescription media) {
    SessionDescription session = media.session();
    return session == null ? List.of() : session.media();
  }

  private static List<MediaDescription> bundled(MediaDescription media) {
    SessionDescription session = media.session();
    Optional<String> mid = media.first(Attributes.MID);
    Predicate<MediaDescription> itself = member -> member.first(Attributes.MID).equals(mid);
    return session == null
        ? List.of()
        : new Bundles(session)
            .groups().stream()
                .filter(group -> group.stream().anyMatch(itself))
                .flatMap(List::stream)
                .filter(itself.negate())
                .toList();
  }

  private static SdpngException refusal(String message) {
    return new SdpngException("invalid-value", message);
  }
}
