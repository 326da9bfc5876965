package org.sdpng.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once, or not at all. */
public final class AtomicFile {
  /**
   * Ends the name of a file that is still being written. One is left behind only by a process that
   * is killed.
   */
  public static final String PARTIAL = ".sdpng-partial";

  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /**
   * Writes through a symbolic link, keeps an existing file's permissions, and throws {@link
   * Failure} if it cannot.
   */
  public static void write(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced, and a folder is refused here.
        Files.write(file, bytes);
      } else {
        replace(exists ? file.toRealPath() : followed(file), exists, bytes);
      }
    } catch (IOException failure) {
      throw Failure.of(file.toString(), "write", failure);
    }
  }

  /** Returns where a link to a file that does not exist yet leads. */
  private static Path followed(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path file, boolean exists, byte[] bytes) throws IOException {
    Path partial =
        file.resolveSibling(
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PARTIAL);
    OutputStream out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
    try {
      try (out) {
        PosixFileAttributeView old =
            exists ? Files.getFileAttributeView(file, PosixFileAttributeView.class) : null;
        if (old != null) {
          Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
        }
        out.write(bytes);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      Files.deleteIfExists(partial);
      throw failure;
    }
  }
}
