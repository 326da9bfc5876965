package org.sdpng.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.sdpng.cli.commands.Commands;
import org.sdpng.cli.commands.Exit;
import org.sdpng.cli.files.Console;
import org.sdpng.text.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point of the command line. */
public final class Main {

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    // By default picocli looks for Groovy, and for converters of types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*|java.time.*");
    Preloader.startFor(List.of(arguments));
    System.exit(run(Console.system(), arguments));
  }

  static int run(Console console, String... arguments) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return arguments.length > 1 && Commands.NAMES.contains(arguments[1])
          ? run(console, arguments[1], "--help")
          : run(console, "--help");
    }
    // Describing a command takes time, so only the one that is called is described.
    boolean named = arguments.length > 0 && Commands.NAMES.contains(arguments[0]);
    CommandLine line = commandLine(console, named ? List.of(arguments[0]) : Commands.NAMES);
    StringWriter help = new StringWriter();
    line.setOut(new PrintWriter(help));
    line.setErr(new PrintWriter(new OutputStreamWriter(console.err(), UTF_8), true));
    if (arguments.length == 0) {
      line.usage(line.getErr());
      return Exit.FAILED;
    }
    int status = line.execute(arguments);
    console.err().flush();
    try {
      console.out().write(help.toString().getBytes(UTF_8));
      console.out().flush();
      return status;
    } catch (IOException closed) {
      return Exit.FAILED;
    }
  }

  static CommandLine commandLine(Console console) {
    return commandLine(console, Commands.NAMES);
  }

  private static CommandLine commandLine(Console console, List<String> names) {
    CommandSpec root = CommandSpec.create().name("sdpng").mixinStandardHelpOptions(true);
    root.version(
        "sdpng "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    root.usageMessage()
        .description(
            "Converts, checks, negotiates and rewrites SDP and SDPng, and says why a call failed.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%nWherever a FILE is a capture or a log, FILE#N names its Nth"
                + " description.%n%nExample:%n  sdpng convert offer.sdp%n%nExit status: 0 done, 1"
                + " the answer is no, 2 the job could not be done.");
    CommandLine line = new CommandLine(root);
    for (String name : names) {
      line.addSubcommand(name, Commands.named(name, console));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::misuse);
  }

  private static int misuse(CommandLine.ParameterException problem, String[] arguments) {
    CommandLine line = problem.getCommandLine();
    line.getErr()
        .println(
            "sdpng: error: " + Printable.of(String.valueOf(problem.getMessage())) + " [usage]");
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, line.getErr());
    line.getErr().println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.FAILED;
  }
}
