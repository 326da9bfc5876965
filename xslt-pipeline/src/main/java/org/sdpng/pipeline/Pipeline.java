package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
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
 *
 * <p>A pipeline may be kept for good: what it retains of its inputs, their XML names, is bounded.
 */
public final class Pipeline {
  private final List<Step> steps;
  private final AtomicReference<CompiledChain> compiled;
  private final Set<Access> access;
  private final Limits limits;
  private final SdpngXml format;

  private Pipeline(
      List<Step> steps,
      AtomicReference<CompiledChain> compiled,
      Set<Access> access,
      Limits limits) {
    this.steps = steps;
    this.compiled = compiled;
    this.access = access;
    this.limits = limits;
    this.format = SdpngXml.standard().withLimits(limits);
  }

  /** Returns a pipeline with no steps, no access and the default limits. */
  public static Pipeline standard() {
    return compile(List.of(), Set.of(), Limits.standard());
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
    return compile(List.copyOf(steps), access, limits);
  }

  /**
   * Returns this pipeline with just the given access. Its steps are compiled again, so call this
   * before {@link #withSteps}, as a stylesheet that imports from another folder needs anyway.
   */
  public Pipeline withAccess(Access... access) {
    return compile(steps, Set.copyOf(List.of(access)), limits);
  }

  /** Returns this pipeline with other limits, which hold for each step's result. */
  public Pipeline withLimits(Limits limits) {
    return new Pipeline(steps, compiled, access, limits);
  }

  /** Returns the steps, in order. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns whether the last step writes text, as {@code to-html} does, and not a description. */
  public boolean writesText() {
    return !steps.isEmpty() && last(current()).writesText();
  }

  /**
   * Runs the steps on a description.
   *
   * @throws SdpngException if a step fails or makes the description invalid, or if the pipeline
   *     {@linkplain #writesText writes text}
   */
  public Result<Description> apply(Description description) {
    if (writesText()) {
      throw CompiledChain.notADescription(last(current()), "call render instead");
    }
    return run(chain -> through(description, chain, steps.size()).description());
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
    return run(chain -> through(description, chain, steps.size() - 1).render(last(chain)));
  }

  private <T> T run(Function<CompiledChain, T> job) {
    CompiledChain chain = current();
    try {
      return job.apply(chain);
    } catch (SdpngException e) {
      if (!chain.trees().isFull()) {
        throw e;
      }
      // The names may be those of another thread's input.
      return job.apply(chain.renewed());
    } finally {
      renewIfCrowded(chain);
    }
  }

  private void renewIfCrowded(CompiledChain chain) {
    if (chain.trees().isCrowded()) {
      synchronized (compiled) {
        if (current() == chain) {
          compiled.set(chain.renewed());
        }
      }
    }
  }

  private CompiledChain current() {
    return Objects.requireNonNull(compiled.get());
  }

  private StepRun through(Description description, CompiledChain chain, int count) {
    StepRun run = new StepRun(description, chain, format, limits);
    chain.steps().subList(0, count).forEach(run::apply);
    return run;
  }

  private static CompiledStep last(CompiledChain chain) {
    return chain.steps().get(chain.steps().size() - 1);
  }

  private static Pipeline compile(List<Step> steps, Set<Access> access, Limits limits) {
    return new Pipeline(
        steps, new AtomicReference<>(CompiledChain.of(steps, access)), access, limits);
  }
}
