package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.cli.files.AtomicFile;
import picocli.CommandLine.Option;

/** The {@code --html} option. */
final class PageOption {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes the reasons to FILE, as one HTML page.")
  private @Nullable Path file;

  /** Makes and writes the page, if one is asked for. */
  void write(Supplier<String> page) {
    if (file == null) {
      return;
    }
    if (file.toString().equals("-")) {
      throw new SdpngException(
          "usage", "--html needs a file, because the result goes to standard output");
    }
    AtomicFile.write(file, page.get().getBytes(UTF_8));
  }
}
