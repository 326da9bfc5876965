package org.sdpng.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.cli.files.Console;
import org.sdpng.cli.files.Failure;
import org.sdpng.cli.files.InputFiles;
import org.sdpng.cli.files.Loaded;
import org.sdpng.input.Format;
import org.sdpng.input.Input;
import org.sdpng.model.Description;
import org.sdpng.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command shares: its common options, reading a FILE, and turning failures into messages
 * and an exit status.
 */
@Command(sortOptions = false, usageHelpWidth = 100)
abstract class BaseCommand implements Callable<Integer> {
  /** The name under which a diagnostic that concerns no one file is printed. */
  static final String PROGRAM = "sdpng";

  Console console = Console.system();

  /** Whether it must lose no line of a file, even if that holds several descriptions. */
  boolean takesEveryLine;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 97,
      description = "Changes a limit, such as sdp-bytes=8000000.")
  private List<String> limitSettings = new ArrayList<>();

  @Option(names = "--debug", order = 98, description = "Shows stack traces.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Shows this help.")
  private boolean help;

  private Limits limits = Limits.standard();
  private @Nullable InputFiles files;

  /**
   * Does the job, and returns an {@link Exit} status. It may throw {@link Failure} or {@link
   * SdpngException}.
   */
  abstract int run();

  @Override
  public final Integer call() {
    try {
      for (String setting : limitSettings) {
        limits = withSetting(setting);
      }
      return run();
    } catch (Failure failure) {
      return failed(failure.file, failure.reason.diagnostics(), failure);
    } catch (SdpngException failure) {
      return failed(PROGRAM, failure.diagnostics(), failure);
    } catch (OutOfMemoryError exhausted) {
      return failed(
          PROGRAM,
          List.of(
              Diagnostic.error(
                  "out-of-memory",
                  "there is not enough memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx2g")),
          exhausted);
    } catch (RuntimeException | StackOverflowError fault) {
      return failed(
          PROGRAM,
          List.of(
              Diagnostic.error(
                  "internal-error",
                  "this is a fault in sdpng; run again with --debug and report it")),
          fault);
    }
  }

  final Limits limits() {
    return limits;
  }

  final Bridge bridge() {
    return Bridge.standard().withLimits(limits);
  }

  /** Returns the name under which a FILE argument's diagnostics are printed. */
  static String nameOf(String file) {
    return InputFiles.nameOf(file);
  }

  /** Returns the reader of this run's FILE arguments. */
  final InputFiles files() {
    if (files == null) {
      files = new InputFiles(console, limits);
    }
    return files;
  }

  /** Reads a FILE or FILE#N argument, and finds the description in it. */
  final Input input(String file) {
    return files().input(file, takesEveryLine);
  }

  /** Reads a FILE argument in either format, and prints its diagnostics. */
  final Loaded load(String file) {
    return load(file, bridge());
  }

  final Loaded load(String file, Bridge bridge) {
    return load(file, input(file), bridge);
  }

  final Loaded load(String file, Input input, Bridge bridge) {
    try {
      return new Loaded(nameOf(file), input.format(), reported(nameOf(file), bridge.read(input)));
    } catch (SdpngException refused) {
      throw new Failure(nameOf(file), refused);
    }
  }

  /** Returns a description's bytes in a format, and prints under a name what had no form in it. */
  final byte[] written(String name, Description description, Format format, Bridge bridge) {
    try {
      return reported(name, bridge.write(description, format));
    } catch (SdpngException refused) {
      throw new Failure(name, refused);
    }
  }

  /** Prints a result's diagnostics under a name, and returns its value. */
  final <T> T reported(String name, Result<T> result) {
    console.report(name, result.diagnostics());
    return result.value();
  }

  private Limits withSetting(String setting) {
    int equals = setting.indexOf('=');
    String amount = setting.substring(equals + 1);
    long value = Words.isDigits(amount) && amount.length() <= 10 ? Long.parseLong(amount) : 0;
    List<String> names = new ArrayList<>();
    for (Limit limit : Limit.values()) {
      if (setting.startsWith(limit.key() + "=") && value >= 1 && value <= Integer.MAX_VALUE) {
        return limits.with(limit, (int) value);
      }
      names.add(limit.key());
    }
    throw new SdpngException(
        "usage",
        "--limit takes NAME=N, where N is from 1 to "
            + Integer.MAX_VALUE
            + " and NAME is one of "
            + String.join(", ", names));
  }

  private int failed(String name, List<Diagnostic> diagnostics, Throwable cause) {
    console.report(name, diagnostics);
    if (debug) {
      cause.printStackTrace(console.err());
    }
    return Exit.FAILED;
  }
}
