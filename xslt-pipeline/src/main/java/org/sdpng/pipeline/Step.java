package org.sdpng.pipeline;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sdpng.SdpngException;

/**
 * One stylesheet with the values of its parameters. Immutable and thread-safe.
 *
 * @param stylesheet the name of a {@linkplain ShippedStep shipped step}, or the path of a file
 * @param parameters values by parameter name
 */
public record Step(String stylesheet, Map<String, String> parameters) {
  /**
   * Copies the parameters.
   *
   * @throws SdpngException if a value has a control character, which could add a line to SDP
   */
  public Step {
    Objects.requireNonNull(stylesheet, "stylesheet");
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      if (parameter.getValue().codePoints().anyMatch(Step::isForbidden)) {
        throw new SdpngException(
            "bad-parameter",
            "step "
                + stylesheet
                + ": "
                + parameter.getKey()
                + "= must not hold a line end or another control character");
      }
    }
  }

  /** Returns a shipped step, with no parameters yet. */
  public static Step of(String name) {
    return new Step(name, Map.of());
  }

  /** Returns a step that runs a file, with no parameters yet. */
  public static Step of(Path stylesheet) {
    return new Step(stylesheet.toAbsolutePath().toString(), Map.of());
  }

  /**
   * Reads a step such as {@code keep-codecs names=opus,VP8}. Single or double quotes keep spaces.
   *
   * @throws SdpngException if the text is not a stylesheet followed by {@code name=value} words
   */
  public static Step parse(String text) {
    return StepSyntax.step(text);
  }

  /**
   * Reads a UTF-8 file of one step a line. A word that starts with {@code #} begins a comment, and
   * a stylesheet's path is relative to the file.
   *
   * @throws SdpngException if the file cannot be read, or with the line of a step that is malformed
   */
  public static List<Step> readAll(Path file) {
    return StepSyntax.file(file);
  }

  /** Returns this step with a parameter set. The value is never parsed. */
  public Step with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(name, value);
    return new Step(stylesheet, changed);
  }

  private static boolean isForbidden(int character) {
    return Character.isISOControl(character)
        || Character.getType(character) == Character.SURROGATE
        || character == 0xFFFE
        || character == 0xFFFF;
  }
}
