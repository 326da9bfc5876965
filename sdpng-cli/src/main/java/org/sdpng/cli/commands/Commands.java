package org.sdpng.cli.commands;

import java.util.List;
import org.sdpng.cli.files.Console;

/** The table of commands. */
public final class Commands {
  /** The names, in the order of the help. */
  public static final List<String> NAMES =
      List.of(
          "convert",
          "validate",
          "inspect",
          "diff",
          "migrate",
          "collapse",
          "offer",
          "answer",
          "agree",
          "calls",
          "select",
          "transform");

  private Commands() {}

  /** Returns a new command, for picocli to fill in and call. */
  public static Object named(String name, Console console) {
    BaseCommand command = command(name);
    command.console = console;
    command.takesEveryLine = List.of("convert", "validate", "diff", "transform").contains(name);
    return command;
  }

  private static BaseCommand command(String name) {
    return switch (name) {
      case "convert" -> new ConvertCommand();
      case "validate" -> new ValidateCommand();
      case "inspect" -> new InspectCommand();
      case "diff" -> new DiffCommand();
      case "migrate" -> new MigrateCommand();
      case "transform" -> new TransformCommand();
      case "collapse" -> new CollapseCommand();
      case "offer" -> new OfferCommand();
      case "answer" -> new AnswerCommand();
      case "agree" -> new AgreeCommand();
      case "calls" -> new CallsCommand();
      case "select" -> new SelectCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
