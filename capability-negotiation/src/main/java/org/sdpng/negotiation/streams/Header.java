package org.sdpng.negotiation.streams;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Description;
import org.sdpng.model.Part;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * The lines of a description's {@code SDP} info part.
 *
 * @param origin the six fields of {@code o=}, or none if it is missing or malformed
 * @param about the {@code s=}, {@code i=}, {@code u=}, {@code e=} and {@code p=} lines
 * @param timing the {@code t=}, {@code r=} and {@code z=} lines, or none if there is no {@code t=}
 */
public record Header(List<String> origin, List<String> about, List<String> timing) {
  /** The timing of a session that has no bounds. */
  public static final List<String> UNBOUNDED = List.of("t=0 0");

  private static final int ORIGIN_FIELDS = 6;
  private static final int VERSION = 2;

  /** Reads the header of a description. */
  public static Header of(Description description) {
    return of(description, "osiueptrz");
  }

  /** Reads just the timing of a description. */
  public static List<String> timingOf(Description description) {
    return of(description, "trz").timing;
  }

  private static Header of(Description description, String types) {
    String text = description.part(Elements.SDP_PART).map(Part::text).orElse("");
    List<String> origin = List.of();
    List<String> about = new ArrayList<>(2);
    List<String> timing = new ArrayList<>(1);
    int start = 0;
    while (start < text.length()) {
      int end = Words.next(text, '\n', start);
      while (start < end && Words.isSpace(text.charAt(start))) {
        start++;
      }
      boolean wanted = start < end && types.indexOf(text.charAt(start)) >= 0;
      String line = wanted ? Words.between(text, start, end) : "";
      start = end + 1;
      char type = line.length() > 2 && line.charAt(1) == '=' ? line.charAt(0) : ' ';
      if (type == 'o' && origin.isEmpty()) {
        List<String> fields = Words.split(line.substring(2));
        origin =
            fields.size() == ORIGIN_FIELDS && Words.isDigits(fields.get(VERSION)) ? fields : origin;
      } else if (type == 't' || (!timing.isEmpty() && (type == 'r' || type == 'z'))) {
        timing.add(line);
      } else if ("siuep".indexOf(type) >= 0) {
        about.add(line);
      }
    }
    return new Header(origin, about, timing);
  }

  /**
   * Returns this header with the lines that SDP requires, from the root's attributes and an address
   * if need be.
   */
  public Header completed(Description description, String address) {
    List<String> fields = origin;
    if (fields.isEmpty()) {
      Map<String, String> root = description.attributes();
      List<String> owner = Words.split(root.getOrDefault("owner", ""));
      String id = root.getOrDefault("id", "0");
      String version = root.getOrDefault("version", "");
      fields =
          List.of(
              owner.isEmpty() ? "-" : String.join("_", owner),
              Words.isDigits(id) ? id : Integer.toUnsignedString(id.hashCode()),
              Words.isDigits(version) ? version : "0",
              "IN",
              address.indexOf(':') < 0 ? "IP4" : "IP6",
              address);
    }
    List<String> named = new ArrayList<>(about);
    if (about.stream().noneMatch(line -> line.startsWith("s="))) {
      named.add(0, "s=-");
    }
    return new Header(fields, named, timing.isEmpty() ? UNBOUNDED : timing);
  }

  /** Returns this header with another session's timing, if that has any. */
  public Header withTiming(List<String> other) {
    return other.isEmpty() || other.equals(timing) ? this : new Header(origin, about, other);
  }

  /**
   * Returns this header with an earlier one's origin, and with the next version if the description
   * changed.
   */
  public Header following(Header earlier, boolean changed, Limits limits) {
    List<String> fields = new ArrayList<>(earlier.origin);
    if (changed) {
      limits.check(Limit.NUMBER_DIGITS, earlier.version().length());
      fields.set(VERSION, new BigInteger(earlier.version()).add(BigInteger.ONE).toString());
    }
    return new Header(fields, about, timing);
  }

  /** Returns this header with another session id, unless that is null. */
  public Header withSessionId(@Nullable String id) {
    if (id == null) {
      return this;
    }
    List<String> fields = new ArrayList<>(origin);
    fields.set(1, id);
    return new Header(fields, about, timing);
  }

  /** Returns the origin's version. */
  public String version() {
    return origin.get(VERSION);
  }

  /** Returns the lines as an info part. */
  public Part part() {
    StringBuilder text = new StringBuilder(96).append("o=").append(String.join(" ", origin));
    for (String line : about) {
      text.append('\n').append(line);
    }
    for (String line : timing) {
      text.append('\n').append(line);
    }
    return Part.ofText(Elements.SDP_PART, text.toString());
  }

  /** Returns the session's name, or "" if it has none. */
  public String sessionName() {
    return about.stream()
        .filter(line -> line.startsWith("s=") && !line.equals("s=-"))
        .map(line -> line.substring(2))
        .findFirst()
        .orElse("");
  }
}
