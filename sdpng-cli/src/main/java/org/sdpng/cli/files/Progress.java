package org.sdpng.cli.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** One line on a terminal that says how far a long job has come. Elsewhere it prints nothing. */
public final class Progress {
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Console console;
  private final boolean terminal;
  private long shownAt = System.nanoTime();
  private int width;

  public Progress(Console console) {
    this(console, isTerminal());
  }

  Progress(Console console, boolean terminal) {
    this.console = console;
    this.terminal = terminal;
  }

  /** Replaces the line, unless it was shown only a moment ago. */
  public void show(Supplier<String> text) {
    if (terminal && System.nanoTime() - shownAt > INTERVAL_NANOS) {
      shownAt = System.nanoTime();
      print(text.get());
    }
  }

  public void clear() {
    if (width > 0) {
      print("");
    }
  }

  /**
   * Returns a stream that shows how much of another has been read.
   *
   * @param size its length, or 0 if that is not known
   */
  InputStream watching(InputStream source, long size) {
    return new FilterInputStream(source) {
      private long done;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        done += Math.max(0, count);
        show(
            () ->
                "reading: "
                    + done / 1_000_000
                    + " MB"
                    + (size > 0 ? " (" + Math.min(100, 100 * done / size) + " %)" : ""));
        return count;
      }
    };
  }

  private void print(String text) {
    console.err().print("\r" + " ".repeat(width) + "\r" + text);
    console.err().flush();
    width = text.length();
  }

  /** Java tells only whether input and output are both a terminal, and progress goes to neither. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }
}
