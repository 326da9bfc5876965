package org.sdpng.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.Severity;

/**
 * A SIP, RTSP or HTTP message, a multipart body, or a trace of several. Bodies are told by their
 * content, because pasting changes line ends and editing leaves Content-Length behind.
 */
final class Message {
  private static final String VERSION = "(SIP|RTSP|HTTP)/\\d(?:\\.\\d)?";
  private static final Pattern START_LINE =
      Pattern.compile(
          "[A-Z_]++ \\S++ " + VERSION + "|" + VERSION + " \\d{3}(?: .*+)?", Pattern.DOTALL);
  private static final Pattern TYPE =
      Pattern.compile("(?i)(?:content-type|c)[ \t]*+:[ \t]*+(application/sdp|multipart/)");
  private static final Pattern LENGTH =
      Pattern.compile("(?i)(?:content-length|l)[ \t]*+:[ \t]*+(\\d{1,9})");
  private static final Pattern VERSION_LINE = Pattern.compile("v= *+\\d++");
  private static final Pattern SDPNG = Pattern.compile("<(?:[\\w.-]{1,64}+:)?sdpng[\\s/>]");

  private final Excerpt outer;
  private final String text;
  private final Lines lines;

  /**
   * One description in the text.
   *
   * @param missing how many bytes its Content-Length promises beyond those that are there
   */
  private record Body(int start, int end, int missing) {}

  private Message(Excerpt outer) {
    this.outer = outer;
    this.text = outer.text();
    this.lines = new Lines(text);
  }

  /** Returns the first description, if a message or a part starts before an offset; else null. */
  static @Nullable Excerpt take(Excerpt outer, int before, Notes notes) {
    Message message = new Message(outer);
    for (int line = 0; message.lines.start(line) < before; line++) {
      String content = message.lines.trimmed(line);
      if (Lines.isSdpLine(content, 0)) {
        return null;
      }
      String kind = message.kind(content.replace(Encodings.MARK, ""), line);
      if (kind != null) {
        return message.firstBody(line, kind, notes);
      }
    }
    return null;
  }

  /** Returns the SDP that starts at an offset, without the text that follows it. */
  static Excerpt sdpAt(Excerpt outer, int start) {
    Message message = new Message(outer);
    int first = message.lines.lineAt(start);
    int end = message.sdpEnd(first, message.regionEnd(first, true));
    return outer.slice(start, message.lines.start(end));
  }

  /** Warns of any descriptions from an offset on. */
  static void reportOthers(Excerpt outer, int from, Notes notes) {
    Message message = new Message(outer);
    if (from < message.text.length()) {
      List<Body> others = message.bodies(message.lines.lineAt(from));
      if (!others.isEmpty()) {
        notes.several(outer, others.get(0).start(), others.size());
      }
    }
  }

  private @Nullable String kind(String content, int line) {
    Matcher start = START_LINE.matcher(content);
    if (start.matches()) {
      String protocol = start.group(1) != null ? start.group(1) : start.group(2);
      return (protocol.equals("SIP") ? "a " : "an ") + protocol + " message";
    }
    if (isBoundary(content) && lines.trimmed(line + 1).regionMatches(true, 0, "Content-", 0, 8)) {
      return "a multipart body";
    }
    return TYPE.matcher(content).lookingAt() ? "a message" : null;
  }

  private Excerpt firstBody(int line, String kind, Notes notes) {
    List<Body> bodies = bodies(line);
    if (bodies.isEmpty()) {
      String message =
          "this is "
              + kind
              + " with no session description in it as plain text; use a message that has one as its body";
      throw new SdpngException(
          List.of(outer.at(lines.start(line), Severity.ERROR, "not-a-description", message)));
    }
    Body first = bodies.get(0);
    notes.unwrapped(outer, first.start(), kind);
    if (first.missing() > 0) {
      notes.cutShort(
          outer,
          first.start(),
          "Content-Length is " + first.missing() + " more than the body's length");
    }
    if (bodies.size() > 1) {
      notes.several(outer, bodies.get(1).start(), bodies.size() - 1);
    }
    return outer.slice(first.start(), first.end());
  }

  private List<Body> bodies(int from) {
    List<Body> bodies = new ArrayList<>();
    int length = -1;
    boolean announced = false;
    boolean afterBlank = false;
    int line = from;
    while (line < lines.count()) {
      String content = lines.trimmed(line);
      int next = line + 1;
      Matcher stated = LENGTH.matcher(content);
      Matcher type = TYPE.matcher(content);
      if (VERSION_LINE.matcher(content).matches()
          || (afterBlank && beginsSdp(content, announced))) {
        int region = regionEnd(line, true);
        next = sdpEnd(line, region);
        bodies.add(body(line, next, region, length));
        length = -1;
        announced = false;
      } else if (afterBlank && Encodings.beginsSdpng(content)) {
        next = regionEnd(line, false);
        if (SDPNG.matcher(text).region(lines.start(line), lines.start(next)).find()) {
          int close = text.lastIndexOf('>', lines.start(next) - 1);
          bodies.add(
              new Body(
                  lines.start(line), close < lines.start(line) ? lines.start(next) : close + 1, 0));
        }
      } else if (stated.matches()) {
        length = Integer.parseInt(stated.group(1));
      } else if (type.lookingAt()) {
        announced = type.group(1).equalsIgnoreCase("application/sdp");
      } else if (endsBody(content)) {
        length = -1;
        announced = false;
      }
      afterBlank = content.isEmpty();
      line = next;
    }
    return bodies;
  }

  private static boolean beginsSdp(String content, boolean announced) {
    return announced
        ? Lines.isSdpLine(content, 0)
        : content.startsWith("o=") || content.startsWith("m=");
  }

  /** Content-Length can only add to a body, such as a last line that is not SDP. */
  private Body body(int first, int end, int region, int length) {
    int start = lines.start(first);
    int stated = start + length;
    if (stated >= lines.start(end)
        && stated <= lines.start(region)
        && (stated == text.length() || lines.start(lines.lineAt(stated)) == stated)) {
      return new Body(start, stated, 0);
    }
    int sent = 0;
    for (int line = first; line < region; line++) {
      // On the wire each line ended with CRLF, whatever the paste made of it.
      int size = lines.start(line + 1) - lines.start(line);
      int ends = text.startsWith("\r\n", lines.start(line + 1) - 2) ? 2 : 1;
      sent += size - ends + 2;
    }
    boolean ended = "\r\n".indexOf(text.charAt(lines.start(region) - 1)) >= 0;
    return new Body(start, lines.start(end), length - sent - (ended ? 0 : 1));
  }

  /** Returns the line at which the next part, message or description starts. */
  private int regionEnd(int first, boolean sdp) {
    for (int line = first + 1; line < lines.count(); line++) {
      String content = lines.trimmed(line);
      if (endsBody(content) || (sdp && VERSION_LINE.matcher(content).matches())) {
        return line;
      }
    }
    return lines.count();
  }

  /** Returns the line after the last line of SDP in a region. */
  private int sdpEnd(int first, int region) {
    int end = region;
    while (end > first + 1 && !Lines.isSdpLine(lines.trimmed(end - 1), 0)) {
      end--;
    }
    return end;
  }

  private static boolean endsBody(String content) {
    return isBoundary(content) || START_LINE.matcher(content).matches();
  }

  private static boolean isBoundary(String content) {
    return content.length() > 2 && content.startsWith("--") && content.indexOf('>') < 0;
  }
}
