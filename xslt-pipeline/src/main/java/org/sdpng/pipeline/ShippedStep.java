package org.sdpng.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a step that ships does and takes. Immutable and thread-safe.
 *
 * @param name its name in a {@link Step}
 * @param summary one sentence on what it does
 * @param parameters its parameters
 */
public record ShippedStep(String name, String summary, List<Parameter> parameters) {
  /** Copies the parameters. */
  public ShippedStep {
    parameters = List.copyOf(parameters);
  }

  /** Returns every step that ships. */
  public static List<ShippedStep> all() {
    return Stylesheets.STEPS.stream().map(Stylesheets::describe).toList();
  }

  void check(Step step) {
    Map<String, Boolean> declared = new LinkedHashMap<>();
    parameters.forEach(parameter -> declared.put(parameter.name(), parameter.required()));
    Parameters.check(step, declared);
  }

  /**
   * One parameter of a step. Immutable and thread-safe.
   *
   * @param name its name
   * @param required whether it must be given
   * @param summary a phrase on its values
   */
  public record Parameter(String name, boolean required, String summary) {}
}
