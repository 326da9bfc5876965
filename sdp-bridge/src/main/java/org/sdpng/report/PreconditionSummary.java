package org.sdpng.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sdpng.model.Feature;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** The preconditions of a stream in words (RFC 3312). */
final class PreconditionSummary {
  private PreconditionSummary() {}

  /**
   * Returns a detail for each desired status, each status that nothing desires, and each request to
   * confirm.
   */
  static List<Summary.Detail> of(Transport transport) {
    Map<String, String> current = new LinkedHashMap<>();
    transport
        .all(Vocabulary.row("curr"))
        .forEach(line -> current.putIfAbsent(subject(line), direction(line)));
    Map<String, String> unasked = new LinkedHashMap<>(current);
    List<Summary.Detail> details = new ArrayList<>();
    for (Feature line : transport.all(Vocabulary.row("des"))) {
      String now = current.getOrDefault(subject(line), "none");
      String strength = line.attributes().getOrDefault("strength", "");
      boolean met =
          direction(line).equals("none") || now.equals("sendrecv") || now.equals(direction(line));
      String meaning =
          switch (strength) {
            case "failure" -> "it has failed";
            case "unknown" -> "this side does not know the type";
            case "none" -> "not asked for";
            case "optional" -> met ? "met" : "not met, but the call may go ahead";
            default -> met ? "met" : "not met, so the call must wait";
          };
      details.add(
          detail(
              subject(line) + ": " + strength + " " + direction(line) + ", now " + now, meaning));
      unasked.remove(subject(line));
    }
    unasked.forEach(
        (subject, now) -> details.add(detail(subject + ": now " + now, "not asked for")));
    for (Feature line : transport.all(Vocabulary.row("conf"))) {
      details.add(
          detail(
              subject(line) + ": confirm " + direction(line),
              "the other side is to say when that is met"));
    }
    return details;
  }

  private static Summary.Detail detail(String value, String meaning) {
    return new Summary.Detail("precondition", Secrets.text(value), Optional.of(meaning));
  }

  private static String subject(Feature line) {
    return line.value().text().toLowerCase(Locale.ROOT) + " " + line.attribute("status");
  }

  private static String direction(Feature line) {
    return line.attributes().getOrDefault("direction", "none");
  }
}
