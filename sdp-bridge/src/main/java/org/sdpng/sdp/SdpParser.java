package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;

/**
 * One parse. It has {@link LineChecks} look at every line, and reads the {@code o=}, {@code c=},
 * {@code t=} and {@code m=} lines; other values are read when they are asked for.
 */
final class SdpParser {
  private final SdpText text;
  private final Limits limits;
  private final LineChecks checks;
  private final List<Timing> timings = new ArrayList<>(1);
  private @Nullable Origin origin;

  /** The last faultless {@code c=} line, which most streams repeat. */
  private int lastConnectionLine;

  private @Nullable Connection lastConnection;

  /** Takes over the array, which the caller must not change afterwards. */
  SdpParser(byte[] bytes, Limits limits) {
    this.text = SdpText.scan(bytes, limits);
    this.limits = limits;
    this.checks = new LineChecks(text, limits);
  }

  SessionDescription parse() {
    requireDescription();
    int end = sectionEnd(0);
    List<Connection> shared = readSection(0, end, true);
    List<MediaDescription> media = new ArrayList<>(4);
    while (end < text.count()) {
      int first = end;
      end = sectionEnd(first + 1);
      MediaFields fields = readMedia(first);
      List<Connection> own = readSection(first, end, false);
      media.add(new MediaDescription(text, first, end, fields, own.isEmpty() ? shared : own));
    }
    return new SessionDescription(
        text,
        limits,
        origin,
        shared,
        Collections.unmodifiableList(timings),
        Collections.unmodifiableList(media),
        checks.finish());
  }

  /**
   * A version, or an origin or media line with some fields, tells SDP from text that has an equals
   * sign.
   */
  private void requireDescription() {
    if (text.count() > 0 && text.type(0) == 'v' && text.end(0) == 3 && text.bytes()[2] == '0') {
      return;
    }
    int malformed = -1;
    for (int line = 0; line < text.count(); line++) {
      char type = text.type(line);
      if (type == 'v' || type == 'o' || type == 'm') {
        WordReader words = new WordReader(text, line);
        String first = words.next();
        if (type == 'v'
            ? Words.isDigits(first) && !words.hasNext()
            : Words.isDigits(words.next().split("/", 2)[0])) {
          return;
        }
        malformed = malformed < 0 ? line : malformed;
      }
    }
    String cause = text.count() == 0 ? "the input is empty" : "there is no v=, o= or m= line";
    if (malformed >= 0) {
      cause =
          switch (text.type(malformed)) {
            case 'v' -> "its v= line has no version number, as v=0 has";
            case 'o' -> "its o= line has no session id, as o=- 1 1 IN IP4 192.0.2.1 has";
            default -> "its m= line has no port, as m=audio 5004 RTP/AVP 0 has";
          };
    }
    throw new SdpngException(
        List.of(
            new Diagnostic(
                Severity.ERROR,
                "not-a-description",
                "this is not a session description: " + cause,
                Math.max(1, malformed + 1),
                1)));
  }

  private int sectionEnd(int from) {
    int line = from;
    while (line < text.count() && text.type(line) != 'm') {
      line++;
    }
    return line;
  }

  private List<Connection> readSection(int first, int end, boolean session) {
    checks.section(first, end, session);
    Connection only = null;
    List<Connection> several = null;
    for (int line = first; line < end; line++) {
      char type = text.type(line);
      if (type == 'c') {
        Connection connection = readConnection(line);
        if (only == null) {
          only = connection;
        } else if (connection != null) {
          several = several != null ? several : new ArrayList<>(List.of(only));
          several.add(connection);
        }
      } else if (type == 'o') {
        readOrigin(line);
      } else if (type == 't') {
        readTiming(line);
      }
    }
    if (several != null) {
      return List.copyOf(several);
    }
    return only == null ? List.of() : List.of(only);
  }

  private @Nullable Connection readConnection(int line) {
    if (lastConnection != null && text.isSame(line, lastConnectionLine)) {
      return lastConnection;
    }
    WordReader words = new WordReader(text, line);
    Connection connection = Connection.read(words);
    lastConnection = words.evenlySpaced() ? connection : null;
    lastConnectionLine = line;
    checks.fields(line, words, connection != null, "c=IN <IP4|IP6> <address>[/<ttl>][/<count>]");
    return connection;
  }

  private void readOrigin(int line) {
    WordReader words = new WordReader(text, line);
    Origin read = Origin.read(words);
    checks.fields(
        line, words, read != null, "o=<user> <id digits> <version digits> IN <IP4|IP6> <address>");
    if (origin == null) {
      origin = read;
    }
  }

  private void readTiming(int line) {
    WordReader words = new WordReader(text, line);
    Timing timing = Timing.read(words);
    checks.fields(line, words, timing != null, "t=<start> <stop>, in seconds since 1900 or 0");
    if (timing != null) {
      timings.add(timing);
    }
  }

  private MediaFields readMedia(int line) {
    WordReader words = new WordReader(text, line);
    MediaFields fields = MediaFields.read(words);
    checks.fields(
        line,
        words,
        fields.port() >= 0 && !fields.formats().isEmpty(),
        "m=<media> <port>[/<count>] <protocol> <format>...");
    return fields;
  }
}
