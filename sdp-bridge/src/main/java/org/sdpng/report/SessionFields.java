package org.sdpng.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.Limits;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Part;
import org.sdpng.sdp.Contact;
import org.sdpng.sdp.Origin;
import org.sdpng.sdp.Repeat;
import org.sdpng.sdp.Schedule;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.Timing;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedSession;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Secrets;

/** The lines of the SDP part: the origin, name, contacts and times. */
final class SessionFields {
  private static final String SESSION_TYPES = "osueptrz";

  /** What a document with no such part stands for. */
  private static final List<String> UNSTATED = List.of("s=-", "t=0 0");

  /** The lines that have no features, for their typed values. */
  final SessionDescription typed;

  /** What a document states in its part although a feature could. */
  final List<Feature> features;

  private final Description description;
  private final List<String> lines = new ArrayList<>();

  /** Reads the part, and those of the features that {@link #isMisplaced are misplaced}. */
  SessionFields(Description description, Stream<Feature> misplaced, Limits limits) {
    this.description = description;
    List<String> others = new ArrayList<>();
    Stream.concat(
            description.parts().stream()
                .filter(SessionFields::isOurs)
                .flatMap(part -> part.text().lines()),
            misplaced.map(SessionFields::text))
        .map(Words::trim)
        .filter(line -> !line.isEmpty() && !line.equals("v=0"))
        .forEach(line -> (isOfType(line, SESSION_TYPES + "i") ? lines : others).add(line));
    typed = parse(lines.isEmpty() ? UNSTATED : lines, limits);
    Bridge bridge = Bridge.standard().withLimits(limits).withCanonical(true);
    features =
        others.isEmpty()
            ? List.of()
            : ResolvedSession.of(bridge.toSdpng(parse(others, limits)).value(), limits).features();
  }

  static boolean isOurs(Part part) {
    return part.type().equals(Elements.SDP_PART) && part.ref() == null;
  }

  /** Returns whether a feature is a line that only the session can have, wherever it stood. */
  static boolean isMisplaced(Feature feature) {
    return feature.element().equals(Elements.LINE) && isOfType(text(feature), SESSION_TYPES);
  }

  /** Returns the text of a title or a carried line. */
  static String text(Feature feature) {
    return Words.trim(feature.attributes().getOrDefault("text", feature.value().text()));
  }

  static String spell(Contact contact) {
    return contact.address() + contact.name().map(name -> " (" + name + ")").orElse("");
  }

  static String spell(Repeat repeat) {
    String offsets =
        repeat.offsets().stream()
            .sorted()
            .map(SessionFields::spell)
            .collect(Collectors.joining(" and "));
    return "every "
        + spell(repeat.interval())
        + " for "
        + spell(repeat.duration())
        + (offsets.equals("0 s") ? "" : ", at offsets " + offsets);
  }

  /**
   * Returns the attributes of the root that stand for the first three fields of a missing o= line.
   */
  Map<String, String> rootOrigin() {
    Map<String, String> stated = new HashMap<>(description.attributes());
    stated.keySet().retainAll(count("o") == 0 ? Set.of("owner", "id", "version") : Set.of());
    return stated;
  }

  /** Adds the facts; {@code addresses} are those that an origin which is made up may have. */
  void addTo(Facts facts, Set<String> addresses) {
    facts.add("name", typed.name().filter(name -> !name.isEmpty()).orElse("-"));
    origin(facts, addresses);
    typed.uri().filter(uri -> !uri.isEmpty()).ifPresent(uri -> facts.add("uri", uri));
    typed.emails().forEach(contact -> facts.addLine("e-mail", spell(contact)));
    typed.phones().forEach(contact -> facts.addLine("phone", spell(contact)));
    List<Schedule> schedules = typed.schedules();
    for (Schedule schedule : schedules) {
      Timing timing = schedule.timing();
      String span =
          timing.startTime().map(Instant::toString).orElse("any time")
              + " to "
              + timing.stopTime().map(Instant::toString).orElse("no end");
      if (schedules.size() > 1 || !timing.equals(new Timing(0, 0))) {
        facts.addLine("time", span);
      }
      schedule
          .repeats()
          .forEach(repeat -> facts.addLine("repeat", spell(repeat) + " from " + span));
      schedule
          .adjustments()
          .forEach(
              pair ->
                  facts.add(
                      "zone adjustment",
                      spell(pair.offset()) + " at " + pair.time() + " from " + span));
    }
    typed
        .information()
        .filter(text -> !text.isEmpty())
        .ifPresent(text -> facts.add("information", text));
    // Where a line is malformed or has nothing to apply to, all of its type count as they are
    // spelt.
    long adjusted =
        schedules.stream().map(Schedule::adjustments).filter(pairs -> !pairs.isEmpty()).count();
    String spelt =
        (typed.origin().isEmpty() || count("o") > 1 ? "o" : "")
            + (count("t") > schedules.size() ? "t" : "")
            + (count("r") > schedules.stream().mapToLong(each -> each.repeats().size()).sum()
                ? "r"
                : "")
            + (count("z") > Math.min(1, adjusted) ? "z" : "");
    Set<Character> seen = new HashSet<>();
    for (String line : lines) {
      if (isOfType(line, spelt) || (isOfType(line, "siu") && !seen.add(line.charAt(0)))) {
        SdpFacts.otherLine(line.equals("s=") ? "s=-" : line, facts);
      }
    }
  }

  private void origin(Facts facts, Set<String> addresses) {
    Origin origin = typed.origin().orElse(null);
    if (origin != null) {
      String start =
          String.join(" ", origin.username(), origin.sessionId(), origin.sessionVersion(), "");
      String network = origin.networkType() + " " + origin.addressType() + " ";
      facts.add(
          "origin",
          start + network.toLowerCase(Locale.ROOT) + AttributeLine.address(origin.address()),
          () -> Secrets.text(start + network + origin.address()));
    } else if (count("o") == 0) {
      Map<String, String> root = rootOrigin();
      String owner = String.join("_", Words.split(root.getOrDefault("owner", "-")));
      String start =
          owner + " " + root.getOrDefault("id", "0") + " " + root.getOrDefault("version", "0");
      if (!start.equals("- 0 0")) {
        facts.add("origin", start);
      }
      facts.leaveOpen(
          "origin",
          other ->
              other.startsWith(start + " ")
                  && addresses.contains(other.substring(other.lastIndexOf(' ') + 1)));
    }
  }

  private long count(String type) {
    return lines.stream().filter(line -> isOfType(line, type)).count();
  }

  private static boolean isOfType(String line, String types) {
    return line.startsWith("=", 1) && types.indexOf(line.charAt(0)) >= 0;
  }

  private static SessionDescription parse(List<String> lines, Limits limits) {
    return SessionDescription.parse(("v=0\n" + String.join("\n", lines)).getBytes(UTF_8), limits);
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
}
