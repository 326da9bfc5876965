package org.sdpng.pipeline;

import java.util.Map;
import org.sdpng.SdpngException;
import org.sdpng.text.Printable;

/** Compares a step's parameters with those that its stylesheet declares. */
final class Parameters {
  private Parameters() {}

  /** Refuses unknown and missing parameters; {@code declared} tells which are required. */
  static void check(Step step, Map<String, Boolean> declared) {
    String right = declared.isEmpty() ? "none" : String.join("=, ", declared.keySet()) + "=";
    for (String name : step.parameters().keySet()) {
      if (!declared.containsKey(name)) {
        throw new SdpngException(
            "unknown-parameter",
            "step "
                + step.stylesheet()
                + " has no parameter "
                + Printable.quote(name)
                + "; it takes "
                + right);
      }
    }
    for (Map.Entry<String, Boolean> parameter : declared.entrySet()) {
      if (parameter.getValue() && !step.parameters().containsKey(parameter.getKey())) {
        throw new SdpngException(
            "missing-parameter",
            "step " + step.stylesheet() + " needs " + parameter.getKey() + "=; it takes " + right);
      }
    }
  }
}
