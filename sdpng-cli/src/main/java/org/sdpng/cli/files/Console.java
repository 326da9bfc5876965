package org.sdpng.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.sdpng.Diagnostic;
import org.sdpng.text.Printable;

/**
 * The three standard streams. Unlike {@code System.out}, {@code out} reports a failure to write.
 */
public record Console(InputStream in, OutputStream out, PrintStream err) {
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
  }

  /** Prints diagnostics as {@code file:line:column: severity: message [code]}. */
  public void report(String file, List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(Printable.of(file))
          .append(diagnostic.line() > 0 ? ":" : ": ")
          .append(diagnostic)
          .append('\n');
    }
    err.print(text);
  }
}
