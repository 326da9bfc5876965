package org.sdpng.cli.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sdpng.negotiation.explanation.Outline;
import org.sdpng.negotiation.explanation.Reason;

/**
 * How a collapse, an answer or a selection came out, as the text and the page word it.
 *
 * @param job what was done
 * @param files the names of the parties' files
 */
public record Outcome(Job job, List<String> files, Outline outline) {
  private static final int MOST_NAMES = 6;

  /** The media types that read well in a sentence. */
  private static final List<String> PLAIN_WORDS = List.of("audio", "video", "text");

  /** A command that explains itself. */
  public enum Job {
    COLLAPSE("common"),
    ANSWER("accepted"),
    SELECT("selected");

    private final String kept;

    Job(String kept) {
      this.kept = kept;
    }
  }

  /** Returns the word for a format that is in the result. */
  String kept() {
    return job.kept;
  }

  /** Returns the verdict as one sentence, which names the files. */
  String headline() {
    String yes = streams(true, " and ");
    String no = streams(false, " or ");
    String but = yes.isEmpty() || no.isEmpty() ? "." : ", but not " + no + ".";
    return switch (job) {
      case COLLAPSE ->
          listed(files, " and ", "files")
              + " have "
              + (yes.isEmpty() ? "nothing" : yes)
              + " in common"
              + but;
      case ANSWER ->
          party(1) + " accepts " + (yes.isEmpty() ? "nothing" : yes) + " from " + party(0) + but;
      case SELECT ->
          party(1) + " can play " + (yes.isEmpty() ? "nothing" : yes) + " from " + party(0) + but;
    };
  }

  static String title(Outline.Stream stream) {
    return stream.name() + (stream.media() == null ? "" : " (" + stream.media() + ")");
  }

  /** Returns how many of a stream's formats are in the result. */
  static String count(Outline.Stream stream) {
    return stream.formats().stream().filter(Outline.Line::accepted).count()
        + " of "
        + stream.formats().size();
  }

  /** Returns whether a stream is out because its own side has switched it off. */
  static boolean isOff(Outline.Stream stream) {
    Reason reason = stream.reason();
    return reason != null && reason.code().equals("not-in-use");
  }

  private String party(int position) {
    return files.get(position) + " (" + outline.parties().get(position).name() + ")";
  }

  /** Names streams by their media type, where that tells them apart. */
  private String streams(boolean accepted, String conjunction) {
    Map<String, Long> alike =
        outline.streams().stream()
            .collect(Collectors.groupingBy(Outcome::media, Collectors.counting()));
    List<String> names = new ArrayList<>();
    for (Outline.Stream stream : outline.streams()) {
      if (stream.accepted() == accepted && !isOff(stream)) {
        names.add(alike.getOrDefault(media(stream), 0L) == 1 ? media(stream) : stream.name());
      }
    }
    return listed(names, conjunction, "streams");
  }

  private static String media(Outline.Stream stream) {
    String media = stream.media();
    return media != null && PLAIN_WORDS.contains(media) ? media : stream.name();
  }

  private static String listed(List<String> names, String conjunction, String things) {
    if (names.size() < 2) {
      return String.join("", names);
    }
    int last = names.size() > MOST_NAMES ? MOST_NAMES - 1 : names.size() - 1;
    return String.join(", ", names.subList(0, last))
        + conjunction
        + (last == names.size() - 1 ? names.get(last) : (names.size() - last) + " more " + things);
  }
}
