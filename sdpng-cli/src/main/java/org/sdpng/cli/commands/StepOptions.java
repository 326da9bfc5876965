package org.sdpng.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.cli.files.Failure;
import org.sdpng.pipeline.Access;
import org.sdpng.pipeline.Pipeline;
import org.sdpng.pipeline.Step;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make up a pipeline. */
final class StepOptions {
  @Option(
      names = "--step",
      paramLabel = "'NAME-OR-XSL k=v ...'",
      description = "A shipped step or a stylesheet, with its parameters.")
  private List<String> steps = new ArrayList<>();

  @Option(names = "--pipeline", paramLabel = "FILE", description = "A file of one step a line.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--allow",
      split = ",",
      paramLabel = "ACCESS",
      description = "Lets stylesheets use: files, network, environment, write.")
  private List<Access> access = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  boolean isEmpty() {
    return steps.isEmpty() && files.isEmpty();
  }

  /** Compiles the steps in the order in which the options stood. */
  Pipeline pipeline(Limits limits) {
    Iterator<String> nextStep = steps.iterator();
    Iterator<Path> nextFile = files.iterator();
    List<Step> chain = new ArrayList<>();
    for (ArgSpec option : command.commandLine().getParseResult().matchedArgs()) {
      if (option == command.findOption("--step")) {
        chain.add(Step.parse(nextStep.next()));
      } else if (option == command.findOption("--pipeline")) {
        chain.addAll(read(nextFile.next()));
      }
    }
    return Pipeline.standard()
        .withLimits(limits)
        .withAccess(access.toArray(Access[]::new))
        .withSteps(chain);
  }

  private static List<Step> read(Path file) {
    try {
      return Step.readAll(file);
    } catch (SdpngException refused) {
      throw new Failure(file.toString(), refused);
    }
  }
}
