package org.sdpng.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sdpng.Limits;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.Contact;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.Repeat;
import org.sdpng.sdp.Schedule;
import org.sdpng.sdp.Section;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/** The meaning of SDP: its values in effect, each in one spelling. */
final class SdpFacts {
  /** The subject that stands for a whole stream. */
  static final String MEDIA = "media";

  /**
   * The subject that holds a stream's formats in order, which adding or removing one changes too.
   */
  static final String ORDER = "format order";

  private final Facts facts;
  private final SessionDescription sdp;
  private final SdpText text;
  private final Map<String, List<Attribute>> inherited = new LinkedHashMap<>();
  private int line;

  private SdpFacts(SessionDescription sdp, Limits limits, Facts facts) {
    this.sdp = sdp;
    this.facts = facts;
    this.text = SdpText.scan(sdp.toBytes(), limits);
  }

  static void collect(SessionDescription sdp, Limits limits, Facts facts) {
    SdpFacts collector = new SdpFacts(sdp, limits, facts);
    collector.session();
    for (int i = 0; i < sdp.media().size(); i++) {
      collector.stream(Facts.stream(i), sdp.media().get(i));
    }
  }

  static String spell(Contact contact) {
    return contact.address() + contact.name().map(name -> " (" + name + ")").orElse("");
  }

  static String spell(Repeat repeat) {
    String offsets =
        repeat.offsets().stream()
            .sorted()
            .map(SdpFacts::spell)
            .collect(Collectors.joining(" and "));
    return "every "
        + spell(repeat.interval())
        + " for "
        + spell(repeat.duration())
        + (offsets.equals("0 s") ? "" : ", at offsets " + offsets);
  }

  private static String spell(Duration length) {
    long seconds = length.getSeconds();
    if (seconds == 0 || seconds % 60 != 0) {
      return seconds + " s";
    }
    return seconds % 86_400 == 0
        ? length.toDays() + " d"
        : seconds % 3_600 == 0 ? length.toHours() + " h" : length.toMinutes() + " min";
  }

  private static String spell(Connection connection) {
    String ttl = connection.ttl().isPresent() ? " ttl " + connection.ttl().getAsInt() : "";
    String address = connection.addresses().findFirst().orElse("").toLowerCase(Locale.ROOT);
    String network = connection.networkType().equals("IN") ? "" : connection.networkType() + " ";
    return network
        + connection.addressType()
        + " "
        + address
        + ttl
        + (connection.count() > 1 ? " count " + connection.count() : "");
  }

  private void session() {
    String place = Facts.SESSION;
    facts.add(place, "name", sdp.name().filter(name -> !name.isEmpty()).orElse("-"));
    sdp.origin()
        .ifPresent(
            origin ->
                facts.add(
                    place,
                    "origin",
                    String.join(
                        " ",
                        origin.username(),
                        origin.sessionId(),
                        origin.sessionVersion(),
                        origin.networkType(),
                        origin.addressType(),
                        origin.address())));
    sdp.uri().ifPresent(uri -> facts.add(place, "uri", uri));
    sdp.emails().forEach(contact -> facts.add(place, "e-mail", spell(contact)));
    sdp.phones().forEach(contact -> facts.add(place, "phone", spell(contact)));
    schedules();
    common(place, sdp);
    if (sdp.media().isEmpty()) {
      sdp.connection().ifPresent(connection -> facts.add(place, "address", spell(connection)));
    }
    for (Attribute attribute : sdp.attributes()) {
      if (sdp.media().isEmpty()
          || !(isDirection(attribute) || Vocabulary.is(attribute.name(), Trait.INHERITED))) {
        attribute(place, attribute);
      } else if (!isDirection(attribute)) {
        inherited.computeIfAbsent(attribute.name(), name -> new ArrayList<>()).add(attribute);
      }
    }
  }

  private void schedules() {
    for (Schedule schedule : sdp.schedules()) {
      String span =
          schedule.timing().startTime().map(Instant::toString).orElse("any time")
              + " to "
              + schedule.timing().stopTime().map(Instant::toString).orElse("no end");
      if (schedule.timing().start() != 0 || schedule.timing().stop() != 0) {
        facts.add(Facts.SESSION, "time", span);
      }
      schedule
          .repeats()
          .forEach(repeat -> facts.add(Facts.SESSION, "repeat", spell(repeat) + " from " + span));
      schedule
          .adjustments()
          .forEach(
              pair ->
                  facts.add(
                      Facts.SESSION,
                      "zone adjustment",
                      spell(pair.offset()) + " at " + pair.time() + " from " + span));
    }
  }

  private void common(String place, Section section) {
    section
        .information()
        .filter(title -> !title.isEmpty())
        .ifPresent(title -> facts.add(place, "information", title));
    section
        .bandwidths()
        .forEach(
            bandwidth ->
                facts.add(
                    place,
                    "bandwidth " + bandwidth.type().toUpperCase(Locale.ROOT),
                    Long.toString(bandwidth.value())));
    section
        .key()
        .ifPresent(
            key ->
                facts.add(
                    place,
                    "key",
                    Facts.Fact.hidden(key.method() + ":" + key.value().orElse(""), "")));
    untypedLines(place, section);
  }

  /**
   * Goes through the section's lines for those that no typed view shows. Sections come in order.
   */
  private void untypedLines(String place, Section section) {
    boolean session = section == sdp;
    for (line += session ? 0 : 1; line < text.count() && text.type(line) != 'm'; line++) {
      char type = text.type(line);
      String value = type == 'a' ? "" : String.join(" ", Words.split(text.value(line)));
      if (!value.isEmpty() && !isTyped(type, value, session)) {
        facts.add(
            place,
            "other line",
            type == SdpText.JUNK
                ? new Facts.Fact(value, "(text that is no SDP line)")
                : Facts.Fact.of(type + "=" + value));
      }
    }
  }

  private boolean isTyped(char type, String value, boolean session) {
    List<String> words = Words.split(value);
    return switch (type) {
      case 'v' -> value.equals("0");
      case 'o' -> sdp.origin().isPresent();
      case 'c' -> ConnectionFields.read(new WordReader(text, line)) != null;
      case 'b' -> value.matches("[^: ]++ ?: ?\\d{1,18}");
      case 't' -> words.size() == 2 && words.stream().allMatch(FieldType.NUMBER::accepts);
      case 'r', 'z' ->
          words.size() >= (type == 'r' ? 3 : 2)
              && words.stream().allMatch(word -> word.matches("-?\\d{1,18}[dhms]?"));
      case 'i', 'k' -> true;
      case 's', 'u', 'e', 'p' -> session;
      default -> false;
    };
  }

  private void stream(String place, MediaDescription media) {
    facts.add(place, MEDIA, media.media());
    facts.add(place, "port", media.port() + (media.portCount() > 1 ? "/" + media.portCount() : ""));
    facts.add(place, "protocol", media.protocol());
    if (!media.connections().isEmpty()) {
      facts.add(
          place,
          "address",
          media.connections().stream().map(SdpFacts::spell).collect(Collectors.joining(", ")));
    }
    if (!media.isDisabled()) {
      facts.add(place, "direction", media.direction().toString());
    }
    Set<String> formats = formats(place, media);
    common(place, media);
    Set<String> own = new HashSet<>();
    Set<String> described = new HashSet<>();
    for (Attribute attribute : media.attributes()) {
      own.add(attribute.name());
      if (!isDirection(attribute) && !formatAttribute(place, attribute, formats, described)) {
        attribute(place, attribute);
      }
    }
    inherited.forEach(
        (name, attributes) -> {
          if (!own.contains(name)) {
            attributes.forEach(attribute -> attribute(place, attribute));
          }
        });
  }

  private Set<String> formats(String place, MediaDescription media) {
    Map<String, String> labels = new LinkedHashMap<>();
    media.formats().forEach(format -> labels.put(format, format));
    for (Codec codec : media.codecs()) {
      String encoding =
          codec.encoding().toUpperCase(Locale.ROOT)
              + "/"
              + codec.clockRate()
              + (codec.channels() == 1 ? "" : "/" + codec.channels());
      labels.computeIfPresent(
          Integer.toString(codec.payloadType()), (format, label) -> format + " " + encoding);
    }
    labels.forEach(
        (format, label) -> {
          facts.add(place, "formats", label);
          facts.add(place + " format " + format, "id", format);
        });
    facts.add(place, ORDER, String.join(" ", labels.keySet()));
    return labels.keySet();
  }

  /** Files an attribute under the formats that it describes, and returns whether there were any. */
  private boolean formatAttribute(
      String place, Attribute attribute, Set<String> formats, Set<String> described) {
    KnownAttribute syntax = Vocabulary.named(attribute.name());
    String value = Words.trim(attribute.value().orElse(""));
    if (syntax == null || !syntax.is(Trait.PER_FORMAT) || syntax.read(value) == null) {
      return false;
    }
    String format = Words.first(value);
    String rest = Words.trim(value.substring(format.length()));
    if (attribute.name().equals("rtpmap") || attribute.name().equals("fmtp")) {
      if (!formats.contains(format) || !described.add(attribute.name() + " " + format)) {
        return false;
      }
      if (attribute.name().equals("fmtp")) {
        new Fmtp(format, rest)
            .parameters()
            .forEach((name, text) -> parameter(place + " format " + format, name, text));
        return true;
      }
      // The list of formats holds the encoding, unless the stream is not RTP.
      return !facts.has(place, "formats", Facts.Fact.of(format));
    }
    Set<String> named =
        format.equals("*") ? formats : formats.contains(format) ? Set.of(format) : Set.of();
    named.forEach(
        id ->
            facts.add(
                place + " format " + id,
                "a=" + attribute.name(),
                String.join(" ", Words.split(rest))));
    return !named.isEmpty();
  }

  private void parameter(String place, String name, String value) {
    if (value.isEmpty()) {
      facts.add(place, "parameter", name);
    } else {
      boolean hexadecimal = name.equals("profile-level-id") || name.equals("config");
      facts.add(place, "parameter " + name, hexadecimal ? value.toLowerCase(Locale.ROOT) : value);
    }
  }

  private void attribute(String place, Attribute attribute) {
    String name = Vocabulary.usualName(attribute.name());
    String value = Words.trim(attribute.value().orElse(""));
    if (Vocabulary.named(name) != null) {
      value = String.join(" ", Words.split(value));
    }
    if (name.equals("fingerprint")) {
      value = value.toUpperCase(Locale.ROOT);
    } else if (Set.of("ptime", "maxptime", "minptime", "framerate").contains(name)
        && value.matches("\\d{1,9}\\.\\d{1,9}")) {
      value = new BigDecimal(value).stripTrailingZeros().toPlainString();
    }
    String stem = Words.first(name);
    if (Vocabulary.isSecret(stem.toLowerCase(Locale.ROOT))) {
      String label =
          Attributes.CRYPTO
              .read(attribute)
              .map(crypto -> crypto.tag() + " " + crypto.suite())
              .orElse("");
      facts.add(place, "a=" + stem, Facts.Fact.hidden(name + ":" + value, label));
    } else if (!name.equals("charset")) {
      facts.add(place, "a=" + name, value.isEmpty() ? "present" : value);
    }
  }

  private static boolean isDirection(Attribute attribute) {
    return MediaDirection.named(attribute.name()) != null;
  }
}
