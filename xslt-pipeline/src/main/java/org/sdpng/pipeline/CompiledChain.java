package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Namespace;

/**
 * Steps that were compiled together, and so share their trees and Saxon's pool of XML names.
 * Thread-safe.
 */
record CompiledChain(List<CompiledStep> steps, Trees trees) {
  private static final byte[] EMPTY =
      ("<sdpng xmlns='" + Namespace.BASE.uri() + "'><cfg/></sdpng>").getBytes(UTF_8);

  static CompiledChain of(List<Step> wanted, Set<Access> access) {
    Trees trees = new Trees();
    List<CompiledStep> chain = new ArrayList<>();
    for (Step step : wanted) {
      CompiledStep next = CompiledStep.of(step, chain.size() + 1, trees, access);
      chain.add(next);
      if (next.writesText() && chain.size() < wanted.size()) {
        throw notADescription(next, "put it last");
      }
      // A shipped step checks its parameters first, so bad ones show before any input is read.
      if (Stylesheets.STEPS.contains(step.stylesheet()) && !step.parameters().isEmpty()) {
        next.render(trees.parse(EMPTY, uri -> uri), Limits.standard(), message -> {});
      }
    }
    return new CompiledChain(List.copyOf(chain), trees);
  }

  /** Returns the same steps with an empty pool of names. No stylesheet is read again. */
  CompiledChain renewed() {
    Trees fresh = new Trees();
    return new CompiledChain(steps.stream().map(step -> step.on(fresh)).toList(), fresh);
  }

  /** Returns whether any stylesheet or parameter names a namespace. */
  boolean mentions(String namespace) {
    return steps.stream().anyMatch(step -> step.mentions(namespace));
  }

  static SdpngException notADescription(CompiledStep step, String advice) {
    return new SdpngException(
        "step-output", step.label() + " writes text, not a description; " + advice);
  }
}
