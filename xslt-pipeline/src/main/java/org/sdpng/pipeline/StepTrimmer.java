package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes for each shipped step a copy of its stylesheets without the declarations that it never
 * uses, since Saxon compiles all that it is given. The build runs it. Each line keeps its number,
 * so that an error names the right place.
 */
final class StepTrimmer {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern IMPORT = Pattern.compile("<xsl:import href=\"([^\"]+)\"");

  /** The shipped stylesheets indent their top-level elements by two spaces. */
  private static final Pattern BOUNDARY = Pattern.compile("(?m)^(?= {2}<xsl:|</xsl:stylesheet>)");

  /** The attribute by which a declaration is called for: its name, or a template's modes. */
  private static final Pattern DECLARED =
      Pattern.compile(" {2}<xsl:(?:[^\">]|\"[^\"]*\")*?\\s(?:name|mode)=\"((?:f|local):[^\"]*)\"");

  private static final Pattern NAME = Pattern.compile("\\b(?:f|local):[\\w-]+");

  /** A stretch of a stylesheet. It is always needed if it has no names. */
  private record Piece(String text, List<String> names) {
    static Piece of(String text) {
      Matcher declared = DECLARED.matcher(text);
      return new Piece(text, declared.lookingAt() ? namesIn(declared.group(1)) : List.of());
    }

    boolean isNeeded(Set<String> used) {
      return names.isEmpty() || names.stream().anyMatch(used::contains);
    }
  }

  private StepTrimmer() {}

  /** Writes a folder for each step into the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    for (String step : Stylesheets.STEPS) {
      Path folder = Files.createDirectories(Path.of(arguments[0], step));
      for (Map.Entry<String, String> file : trimmed(step).entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
    }
  }

  /** Returns the trimmed text of a step's stylesheet and of all that it imports, by file name. */
  private static Map<String, String> trimmed(String step) {
    Map<String, List<Piece>> files = new HashMap<>();
    read(step + ".xsl", files);
    List<Piece> all = files.values().stream().flatMap(List::stream).toList();
    Set<String> used = new HashSet<>();
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Piece piece : all) {
        grown |= piece.isNeeded(used) && used.addAll(namesIn(piece.text()));
      }
    }
    Map<String, String> texts = new HashMap<>();
    files.forEach((name, pieces) -> texts.put(name, needed(pieces, used)));
    return texts;
  }

  private static void read(String file, Map<String, List<Piece>> files) {
    if (!files.containsKey(file)) {
      String whole = new String(Objects.requireNonNull(Stylesheets.read(file), file), UTF_8);
      String text = COMMENT.matcher(whole).replaceAll(comment -> blank(comment.group()));
      files.put(file, Stream.of(BOUNDARY.split(text)).map(Piece::of).toList());
      IMPORT.matcher(text).results().forEach(other -> read(other.group(1), files));
    }
  }

  private static String needed(List<Piece> pieces, Set<String> used) {
    return pieces.stream()
        .map(piece -> piece.isNeeded(used) ? piece.text() : blank(piece.text()))
        .collect(Collectors.joining());
  }

  private static List<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String blank(String text) {
    return text.replaceAll("[^\n]+", "");
  }
}
