package org.sdpng.cli.migrate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sdpng.SdpngException;

/** The output tree. It holds only whole files, and never reaches into the input. Thread-safe. */
public final class Destination {
  private static final String TEMPORARY = ".sdpng-migrate-";
  private static final Pattern LEFT_OVER =
      Pattern.compile(Pattern.quote(TEMPORARY) + "(\\d{1,18})-\\d+");

  private final Path root;
  private final Path realSource;
  private final boolean force;
  private final String ownPrefix = TEMPORARY + ProcessHandle.current().pid() + "-";
  private final AtomicLong serial = new AtomicLong();

  /**
   * Makes the output folder.
   *
   * @param force whether a different existing file is replaced
   * @throws SdpngException if the source is no folder, or the output would be inside it
   */
  public Destination(Path source, Path root, boolean force) throws IOException {
    if (!Files.isDirectory(source)) {
      throw new SdpngException(
          "io-error",
          source + " is not a folder; migrate takes a folder, and convert takes a file");
    }
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new SdpngException(
          "io-error", root + " is not a folder; give --out a folder or a new name");
    }
    this.root = root;
    this.realSource = source.toRealPath();
    this.force = force;
    makeFolder(root);
  }

  Path root() {
    return root;
  }

  /** Removes the temporary files that a killed run left in a folder. */
  void sweep(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || folder.toRealPath().startsWith(realSource)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, TEMPORARY + "*")) {
      for (Path entry : entries) {
        Matcher name = LEFT_OVER.matcher(entry.getFileName().toString());
        // In a container, the killed run may have had this very process number.
        if (name.matches()
            && (name.group().startsWith(ownPrefix)
                || ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty())) {
          Files.deleteIfExists(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }

  /** Puts the result of a source file in place, in one step. */
  FileResult.Kind write(Path target, byte[] bytes, Path source) throws IOException {
    makeFolder(Objects.requireNonNull(target.getParent()));
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      if (Files.isRegularFile(target)
          && Files.size(target) == bytes.length
          && Arrays.equals(Files.readAllBytes(target), bytes)) {
        return FileResult.Kind.UNCHANGED;
      }
      if (!force) {
        throw new SdpngException(
            "target-exists",
            target + " exists and is different; move it away, or replace it with --force");
      }
    }
    Path temporary = target.resolveSibling(ownPrefix + serial.incrementAndGet());
    try {
      try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
        setMode(temporary, target, source);
        out.write(bytes);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(temporary);
      throw e;
    }
    return FileResult.Kind.WRITTEN;
  }

  /**
   * Descriptions hold keys. So a replaced file keeps its mode, and a new one is no more open than
   * its source.
   */
  private static void setMode(Path temporary, Path target, Path source) throws IOException {
    if (Files.getFileAttributeView(temporary, PosixFileAttributeView.class) == null
        || Files.getFileAttributeView(source, PosixFileAttributeView.class) == null) {
      return;
    }
    boolean replacing = Files.isRegularFile(target);
    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(replacing ? target : source);
    Set<PosixFilePermission> usual = Files.getPosixFilePermissions(temporary);
    if (!replacing) {
      mode.addAll(List.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
      mode.retainAll(usual);
    }
    if (!mode.equals(usual)) {
      Files.setPosixFilePermissions(temporary, mode);
    }
  }

  private void makeFolder(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    Path absolute = folder.toAbsolutePath();
    boolean missing = absolute.getNameCount() > existing.getNameCount();
    Path real = existing.toRealPath();
    if (real.startsWith(realSource)
        || (missing
            && real.resolve(absolute.subpath(existing.getNameCount(), absolute.getNameCount()))
                .normalize()
                .startsWith(realSource))) {
      throw new SdpngException(
          "output-in-input",
          folder + " is within the input, which is never written to; choose another --out");
    }
    if (missing || !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
