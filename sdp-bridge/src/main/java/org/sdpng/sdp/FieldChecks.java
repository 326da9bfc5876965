package org.sdpng.sdp;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.Protocols;

/** The rules for lines other than attributes, which is where the editions differ most. */
final class FieldChecks extends Checks {
  private static final Pattern MISSPELT_TYPE = Pattern.compile("(?i)ipv?[46]");
  private static final Pattern EMAIL =
      Pattern.compile("(?:\"[^\"]++\"|[^\\s@()<>,;:\"]++)@[^\\s@()<>,;\"]++");
  private static final Pattern PHONE = Pattern.compile("\\+?\\d[\\d -]++");
  private static final Pattern OLD_PHONE = Pattern.compile("\\+[1-9][\\d -]++");
  private static final Pattern TIME = Pattern.compile("0|[1-9]\\d{9,}+");
  private static final Pattern KEY =
      Pattern.compile("prompt|(?:clear|uri):.++|base64:[A-Za-z\\d+/]*+={0,2}");

  private final Edition edition;

  /** The type of the last t=, r= or z= line, and the line of a z= that nothing has followed yet. */
  private char lastTimeLine;

  private int lastZone = -1;

  FieldChecks(SessionDescription session, Edition edition, Findings findings) {
    super(session, findings);
    this.edition = edition;
  }

  @Override
  void run() {
    for (int line = 0; line < text.count(); line++) {
      // The parser has reported each line that is empty, and each malformed o=, c=, t= and m=.
      String value = text.type(line) == 'a' ? "" : text.value(line);
      if (!value.isEmpty()) {
        field(line, value);
      }
    }
    if (edition == Edition.RFC_2327 && session.emails().isEmpty() && session.phones().isEmpty()) {
      findings.irregular(
          "missing-contact",
          "RFC 2327 requires an e= or a p= line; add one, such as e=admin@example.com",
          1,
          1);
    }
    session.media().forEach(this::media);
  }

  private void field(int line, String value) {
    switch (text.type(line)) {
      case 'o' -> origin(line);
      case 'u' -> uri(line, value);
      case 'e' ->
          contact(
              line,
              value,
              EMAIL,
              "e=<user@host>, e=<user@host> (<name>), or the name and then the address in angle brackets");
      case 'p' ->
          contact(
              line,
              value,
              edition == Edition.RFC_2327 ? OLD_PHONE : PHONE,
              "p=+<country> <number> in digits, spaces and hyphens, with any name after it in brackets");
      case 'c' -> connection(line);
      case 'b' -> bandwidth(line, value);
      case 't' -> timing(line, value);
      case 'r' -> repeat(line, value);
      case 'z' -> zone(line, value);
      case 'k' -> key(line, value);
      default -> {}
    }
  }

  private void require(boolean wellFormed, int line, String form) {
    if (!wellFormed) {
      broken("malformed-line", "this line is malformed; write " + form, line);
    }
  }

  private void origin(int line) {
    Origin origin = Origin.read(new WordReader(text, line));
    IpAddress address =
        origin == null
            ? null
            : address(line, origin.networkType(), origin.addressType(), origin.address());
    if (address != null && address.isMulticast()) {
      broken(
          "bad-address",
          "the origin's address is a multicast group; write the address or name of the machine",
          line);
    }
  }

  private void uri(int line, String value) {
    try {
      new URI(value);
    } catch (URISyntaxException malformed) {
      require(false, line, "u=<URI>, with spaces and other special characters percent-encoded");
    }
  }

  private void contact(int line, String value, Pattern address, String form) {
    Contact contact = Contact.read(value);
    boolean plainName = contact.name().orElse("").chars().noneMatch(c -> "()<>".indexOf(c) >= 0);
    require(plainName && address.matcher(contact.address()).matches(), line, form);
  }

  /** Checks an address against its type, and returns it if it is a literal. */
  private @Nullable IpAddress address(int line, String network, String type, String address) {
    boolean internet = network.equals("IN") && (type.equals("IP4") || type.equals("IP6"));
    if (!isToken(network) || !isToken(type) || (!internet && edition == Edition.RFC_2327)) {
      broken(
          "bad-address",
          "the network and address types are not known to " + edition + "; write IN IP4 or IN IP6",
          line);
      return null;
    }
    if (!internet && network.equalsIgnoreCase("IN") && MISSPELT_TYPE.matcher(type).matches()) {
      findings.warning(
          "bad-address",
          "any token may name a type, but few devices will know this spelling; write IN IP4 or IN IP6",
          line + 1,
          column(line));
    }
    IpAddress literal = internet ? IpAddress.read(address) : null;
    if (literal != null && literal.six() != type.equals("IP6")) {
      broken(
          "bad-address",
          quote(address) + " is not of type " + type + "; write " + (literal.six() ? "IP6" : "IP4"),
          line);
    } else if (internet && !isAddress(address)) {
      broken(
          "bad-address",
          quote(address) + " is neither an " + type + " address nor a host name; correct it",
          line);
    }
    return literal;
  }

  private void connection(int line) {
    ConnectionFields fields = ConnectionFields.read(new WordReader(text, line));
    IpAddress address =
        fields == null ? null : address(line, fields.net(), fields.type(), fields.address());
    if (fields == null || address == null) {
      return;
    }
    if (!address.isMulticast() && (fields.ttl() >= 0 || fields.count() >= 0)) {
      broken(
          "bad-address",
          "only a multicast address has a time to live or a count; remove the slash and what follows it",
          line);
    } else if (address.isMulticast() && !address.six() && fields.ttl() < 0) {
      broken(
          "missing-ttl",
          "an IPv4 multicast address needs a time to live; write "
              + fields.address()
              + "/127, or the scope that you mean",
          line);
    } else if (fields.count() > 1 && line < session.endLine) {
      broken(
          "address-count",
          "several addresses may not stand at session level; move this line into the media sections",
          line);
    }
  }

  private void bandwidth(int line, String value) {
    String[] parts = value.split(":", 2);
    require(
        parts.length == 2 && isToken(parts[0]) && Words.isDigits(parts[1]),
        line,
        "b=<type>:<digits>, such as b=AS:64");
    if (edition != Edition.RFC_2327 && value.startsWith("X-")) {
      findings.warning(
          "experimental-bandwidth",
          edition + " advises against X- bandwidth types; use a registered one, such as AS",
          line + 1,
          column(line));
    }
  }

  private void timing(int line, String value) {
    timeLine('t');
    Timing timing = Timing.read(new WordReader(text, line));
    if (timing == null) {
      return;
    }
    if (!Words.split(value).stream().allMatch(time -> TIME.matcher(time).matches())) {
      broken(
          "bad-time",
          "a time is 0, or seconds since 1900 in at least ten digits; correct it, or write t=0 0",
          line);
    } else if (timing.stop() != 0 && timing.stop() < timing.start()) {
      broken("bad-time", "the session stops before it starts; swap the times", line);
    }
  }

  private void repeat(int line, String value) {
    if (edition == Edition.RFC_8866 && lastTimeLine == 'z') {
      broken(
          "misplaced-zone",
          "a z= line ends the repeats that it adjusts; move this r= line above it",
          line);
    }
    timeLine('r');
    require(
        Repeat.read(value) != null,
        line,
        "r=<interval above 0> <duration> <offset>..., each in seconds or with d, h, m or s");
  }

  private void zone(int line, String value) {
    if (edition == Edition.RFC_8866 && lastTimeLine != 'r') {
      broken(
          "misplaced-zone",
          "in RFC 8866 a z= line follows the r= lines that it adjusts; move it there, or remove it",
          line);
    }
    timeLine('z');
    lastZone = line;
    List<String> words = Words.split(value);
    boolean times =
        IntStream.range(0, words.size()).allMatch(i -> i % 2 == 1 || words.get(i).length() >= 10);
    require(
        times && !ZoneAdjustment.read(value).isEmpty(),
        line,
        "z=<seconds since 1900> <offset>..., such as z=3730928400 -1h");
  }

  private void timeLine(char type) {
    if (edition != Edition.RFC_8866 && lastZone >= 0) {
      broken(
          "misplaced-zone",
          edition + " allows one z= line, after all t= and r= lines; move its pairs there",
          lastZone);
    }
    lastZone = -1;
    lastTimeLine = type;
  }

  private void key(int line, String value) {
    if (edition == Edition.RFC_8866) {
      broken(
          "obsolete-key",
          "RFC 8866 forbids k= lines; remove this one, and use a=crypto or a=fingerprint",
          line);
    } else {
      require(
          KEY.matcher(value).matches(),
          line,
          "k=prompt, k=clear:<key>, k=base64:<key> or k=uri:<URI>");
    }
  }

  private void media(MediaDescription media) {
    int line = media.firstLine;
    boolean tokens =
        Stream.concat(Stream.of(media.protocol().split("/", -1)), media.formats().stream())
            .allMatch(Checks::isToken);
    if (!media.formats().isEmpty() && !(tokens && isToken(media.media()))) {
      broken(
          "malformed-line",
          "the media type, the protocol's parts and the formats are tokens; remove characters such as / : = , and brackets from them",
          line);
    }
    if (edition != Edition.RFC_2327
        && (media.media().equals("data") || media.media().equals("control"))) {
      broken(
          "obsolete-media",
          edition + " has no " + media.media() + " media type; use application",
          line);
    }
    if (media.connections().isEmpty()) {
      broken(
          "no-connection",
          "no c= line is in effect for this stream; add one here or at session level",
          line);
    } else {
      pairing(media);
    }
  }

  private void pairing(MediaDescription media) {
    int line = media.firstLine;
    List<Connection> own =
        media.connections() == session.connections
            ? media.connections().subList(0, 1)
            : media.connections();
    long addresses = own.stream().mapToLong(Connection::count).sum();
    int ports = media.portCount();
    if (own.size() > 1
        && own.stream()
            .map(connection -> IpAddress.read(connection.address()))
            .anyMatch(address -> address != null && !address.isMulticast())) {
      broken(
          "address-count",
          "a stream has several c= lines only for multicast layers; keep one",
          line);
    } else if (addresses > 1 && ports > 1 && edition == Edition.RFC_2327) {
      broken(
          "address-count",
          "RFC 2327 allows several addresses or several ports, but not both; remove one of the counts",
          line);
    } else if (addresses > 1 && ports > 1 && addresses != ports) {
      broken(
          "address-count",
          addresses + " addresses cannot pair off with " + ports + " ports; make the counts equal",
          line);
    } else if (media.port() + (ports - 1) * (Protocols.isRtp(media.protocol()) ? 2 : 1) > 65535) {
      broken(
          "address-count",
          "the last of these ports is above 65535; lower the port or the count",
          line);
    }
  }
}
