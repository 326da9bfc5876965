package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.model.Namespace;
import org.sdpng.xml.SdpngXml;

/**
 * A chain of XSLT 3.0 steps, compiled once. Immutable and thread-safe.
 *
 * <pre>{@code
 * Pipeline gateway = Pipeline.of("keep-codecs names=opus,VP8", "redact");
 * Description trimmed = gateway.apply(offer).value();
 * }</pre>
 *
 * <p>Each step's result is validated. A stylesheet reads only the shipped stylesheets and the files
 * in its own folder, unless it is given more {@link Access}. Nothing bounds its time or memory.
 */
public final class Pipeline {
  private final List<Step> steps;
  private final List<CompiledStep> compiled;
  private final Trees trees;
  private final Set<Access> access;
  private final Limits limits;
  private final SdpngXml format;

  private Pipeline(
      List<Step> steps,
      List<CompiledStep> compiled,
      Trees trees,
      Set<Access> access,
      Limits limits) {
    this.steps = steps;
    this.compiled = compiled;
    this.trees = trees;
    this.access = access;
    this.limits = limits;
    this.format = SdpngXml.standard().withLimits(limits);
  }

  /** Returns a pipeline with no steps, no access and the default limits. */
  public static Pipeline standard() {
    return new Pipeline(List.of(), List.of(), new Trees(), Set.of(), Limits.standard());
  }

  /**
   * Compiles steps written as for {@link Step#parse}.
   *
   * @throws SdpngException if a step, a parameter or a stylesheet is wrong
   */
  public static Pipeline of(String... steps) {
    return standard().withSteps(Stream.of(steps).map(Step::parse).toList());
  }

  /**
   * Returns this pipeline with other steps, which are compiled now.
   *
   * @throws SdpngException if a step, a parameter or a stylesheet is wrong
   */
  public Pipeline withSteps(List<Step> steps) {
    return compile(List.copyOf(steps), access);
  }

  /**
   * Returns this pipeline with just the given access. Its steps are compiled again, so call this
   * before {@link #withSteps}, as a stylesheet that imports from another folder needs anyway.
   */
  public Pipeline withAccess(Access... access) {
    return compile(steps, Set.copyOf(List.of(access)));
  }

  /** Returns this pipeline with other limits, which hold for each step's result. */
  public Pipeline withLimits(Limits limits) {
    return new Pipeline(steps, compiled, trees, access, limits);
  }

  /** Returns the steps, in order. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns whether the last step writes text, as {@code to-html} does, and not a description. */
  public boolean writesText() {
    return !compiled.isEmpty() && compiled.get(compiled.size() - 1).writesText();
  }

  /**
   * Runs the steps on a description.
   *
   * @throws SdpngException if a step fails or makes the description invalid, or if the pipeline
   *     {@linkplain #writesText writes text}
   */
  public Result<Description> apply(Description description) {
    if (writesText()) {
      throw notADescription(compiled.get(compiled.size() - 1), "call render instead");
    }
    return run(description, compiled).description();
  }

  /**
   * Runs the steps, and returns the text that the last one writes, or else the result as SDPng.
   *
   * @throws SdpngException if a step fails or makes the description invalid
   */
  public Result<String> render(Description description) {
    if (!writesText()) {
      Result<Description> result = apply(description);
      return new Result<>(new String(format.write(result.value()), UTF_8), result.diagnostics());
    }
    int last = compiled.size() - 1;
    return run(description, compiled.subList(0, last)).render(compiled.get(last));
  }

  private StepRun run(Description description, List<CompiledStep> chain) {
    StepRun run = new StepRun(description, trees, format, limits);
    chain.forEach(run::apply);
    return run;
  }

  private Pipeline compile(List<Step> wanted, Set<Access> allowed) {
    List<CompiledStep> chain = new ArrayList<>();
    for (Step step : wanted) {
      CompiledStep next = new CompiledStep(step, chain.size() + 1, trees.configuration(), allowed);
      chain.add(next);
      if (next.writesText() && chain.size() < wanted.size()) {
        throw notADescription(next, "put it last");
      }
      // A shipped step checks its parameters first, so bad ones show before any input is read.
      if (Stylesheets.STEPS.contains(step.stylesheet()) && !step.parameters().isEmpty()) {
        byte[] empty =
            ("<sdpng xmlns='" + Namespace.BASE.uri() + "'><cfg/></sdpng>").getBytes(UTF_8);
        next.render(trees.parse(empty), Limits.standard(), message -> {});
      }
    }
    return new Pipeline(wanted, List.copyOf(chain), trees, allowed, limits);
  }

  private static SdpngException notADescription(CompiledStep step, String advice) {
    return new SdpngException(
        "step-output", step.label() + " writes text, not a description; " + advice);
  }
}
