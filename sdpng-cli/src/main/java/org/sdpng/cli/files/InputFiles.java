package org.sdpng.cli.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.calls.TraceReader;
import org.sdpng.calls.model.Trace;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.input.Input;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.text.Words;

/**
 * Reads the FILE arguments of one run. {@code -} is standard input, and {@code FILE#N} is the Nth
 * description in FILE.
 */
public final class InputFiles {
  /**
   * A FILE argument taken apart.
   *
   * @param number what follows the #, or 0 if the whole file is meant
   */
  public record Argument(String file, int number) {
    /** A file whose own name ends like a number is that file. */
    public static Argument of(String argument) {
      int mark = argument.lastIndexOf('#');
      String digits = argument.substring(mark + 1);
      if (mark < 1 || !Words.isDigits(digits) || new File(argument).exists()) {
        return new Argument(argument, 0);
      }
      int number = Words.number(digits, Integer.MAX_VALUE);
      if (number < 1) {
        throw new Failure(
            argument,
            new SdpngException(
                "no-such-description", "descriptions are numbered from 1; sdpng calls lists them"));
      }
      return new Argument(argument.substring(0, mark), number);
    }

    /** Returns whether another argument is in the same file. */
    public boolean sharesFileWith(Argument other) {
      try {
        return file.equals(other.file) || Files.isSameFile(Path.of(file), Path.of(other.file));
      } catch (IOException | InvalidPathException missing) {
        return false;
      }
    }
  }

  private interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  private final Console console;
  private final TraceReader reader;
  private final Map<String, List<TracedDescription>> numbered = new HashMap<>();
  private boolean standardInputRead;

  public InputFiles(Console console, Limits limits) {
    this.console = console;
    this.reader = TraceReader.standard().withLimits(limits);
  }

  /** Returns the name under which an argument's diagnostics are printed. */
  public static String nameOf(String argument) {
    return argument.equals("-") || argument.startsWith("-#")
        ? "<stdin>" + argument.substring(1)
        : argument;
  }

  /**
   * Returns the description that an argument names, and throws {@link Failure} if it cannot.
   *
   * @param whole whether bare descriptions that stand back to back stay together
   */
  public Input input(String text, boolean whole) {
    Argument argument = Argument.of(text);
    if (argument.number == 0) {
      return read(text, false, in -> whole ? reader.first(in) : reader.separated(reader.first(in)));
    }
    List<TracedDescription> all =
        numbered.computeIfAbsent(
            argument.file,
            file -> {
              Result<List<TracedDescription>> found = read(file, true, reader::descriptions);
              console.report(
                  nameOf(file),
                  found.diagnostics().stream()
                      .filter(omitted -> omitted.severity() != Severity.NOTE)
                      .toList());
              return found.value();
            });
    return description(all, argument).input();
  }

  /** Reads a capture or a log, and judges its calls with a checker. */
  public Result<Trace> trace(String file, AnswerChecker checker) {
    return read(file, true, reader.withChecker(checker)::read);
  }

  /**
   * Returns the description with an argument's number, and throws {@link Failure} if there is none.
   */
  public static TracedDescription description(List<TracedDescription> all, Argument argument) {
    if (argument.number > all.size()) {
      throw new Failure(
          nameOf(argument.file),
          new SdpngException(
              "no-such-description",
              "there is no description "
                  + argument.number
                  + ", because this holds "
                  + all.size()
                  + "; sdpng calls lists them"));
    }
    return all.get(argument.number - 1);
  }

  private <T> T read(String file, boolean watched, Reading<T> reading) {
    if (file.equals("-") && standardInputRead) {
      throw new SdpngException(
          "usage", "standard input can be read only once; give the other input as a file");
    }
    standardInputRead |= file.equals("-");
    Progress progress = watched ? new Progress(console) : null;
    try (InputStream in = file.equals("-") ? console.in() : Files.newInputStream(Path.of(file))) {
      return reading.from(
          progress == null
              ? in
              : progress.watching(in, file.equals("-") ? 0 : Files.size(Path.of(file))));
    } catch (IOException failure) {
      throw Failure.of(nameOf(file), "read", failure);
    } catch (InvalidPathException failure) {
      throw Failure.of(file, "read", new IOException(failure.getReason(), failure));
    } catch (SdpngException refused) {
      throw new Failure(nameOf(file), refused);
    } finally {
      if (progress != null) {
        progress.clear();
      }
    }
  }
}
