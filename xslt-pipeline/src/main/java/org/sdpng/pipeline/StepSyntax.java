package org.sdpng.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.text.Printable;

/** Reads steps as the command line and pipeline files write them. */
final class StepSyntax {
  /** A shell has already taken the quotes off a path with spaces, so its ending delimits it. */
  private static final Pattern UNQUOTED_PATH = Pattern.compile("[^='\"#]*?\\.xslt?(?=\\s|$)");

  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private StepSyntax() {}

  static Step step(String text) {
    return step(words(text));
  }

  static List<Step> file(Path file) {
    List<String> lines;
    try {
      lines = Files.readString(file).replace(BYTE_ORDER_MARK, "").lines().toList();
    } catch (IOException e) {
      throw new SdpngException("unreadable-step", "cannot read " + file + ": " + Sandbox.cause(e));
    }
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        List<String> words = words(lines.get(i));
        if (!words.isEmpty()) {
          steps.add(beside(file, step(words)));
        }
      } catch (SdpngException e) {
        Diagnostic cause = e.diagnostics().get(0);
        throw new SdpngException(
            List.of(new Diagnostic(Severity.ERROR, cause.code(), cause.message(), i + 1, 1)));
      }
    }
    return List.copyOf(steps);
  }

  /** Returns the file that a step names, or null for a shipped step. */
  static @Nullable Path path(Step step, Path folder) {
    String name = step.stylesheet();
    if (Stylesheets.STEPS.contains(name)) {
      return null;
    }
    try {
      Path path = folder.resolve(name);
      if (name.chars().anyMatch(c -> "./\\".indexOf(c) >= 0) || Files.isRegularFile(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw new SdpngException("unreadable-step", Printable.quote(name) + " is not a path");
    }
    throw new SdpngException(
        "unknown-step",
        "no step is named "
            + Printable.quote(name)
            + "; give the path of a stylesheet, or one of "
            + String.join(", ", Stylesheets.STEPS));
  }

  private static Step beside(Path file, Step step) {
    Path path = path(step, file.resolveSibling(""));
    if (path == null) {
      Stylesheets.describe(step.stylesheet()).check(step);
      return step;
    }
    return new Step(path.toString(), step.parameters());
  }

  private static Step step(List<String> words) {
    if (words.isEmpty()) {
      throw new SdpngException("step-syntax", "a step is empty; write NAME name=value ...");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String word : words.subList(1, words.size())) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new SdpngException(
            "step-syntax",
            "step "
                + words.get(0)
                + ": "
                + Printable.quote(word)
                + " is not name=value; put a value that has spaces in quotes");
      }
      String name = word.substring(0, equals);
      if (parameters.put(name, word.substring(equals + 1)) != null) {
        throw new SdpngException(
            "step-syntax", "step " + words.get(0) + ": " + name + "= is given twice");
      }
    }
    return new Step(words.get(0), parameters);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    Matcher path = UNQUOTED_PATH.matcher(text);
    int at = 0;
    if (path.lookingAt()) {
      words.add(path.group().strip());
      at = path.end();
    }
    while (at < text.length() && text.charAt(at) != '#') {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = word(text, at, word);
        words.add(word.toString());
      }
    }
    return words;
  }

  private static int word(String text, int start, StringBuilder word) {
    int at = start;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      char next = text.charAt(at++);
      if (next == '"' || next == '\'') {
        int close = text.indexOf(next, at);
        if (close < 0) {
          throw new SdpngException("step-syntax", "a step has a quote that is not closed");
        }
        word.append(text, at, close);
        at = close + 1;
      } else {
        word.append(next);
      }
    }
    return at;
  }
}
