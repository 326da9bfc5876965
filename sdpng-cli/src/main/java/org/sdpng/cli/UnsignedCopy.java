package org.sdpng.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.sdpng.cli.commands.Exit;

/**
 * Copies a jar without its signature, so that the launcher can archive its classes. The signature
 * is checked here, once, in place of at every start.
 */
final class UnsignedCopy {
  private static final Pattern SIGNING =
      Pattern.compile("(?i)META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC)|SIG-[^/]*)");

  private UnsignedCopy() {}

  public static void main(String[] arguments) {
    try {
      copy(Path.of(arguments[0]), Path.of(arguments[1]));
    } catch (IOException | SecurityException failure) {
      System.err.println(
          "sdpng: error: cannot copy " + arguments[0] + " to " + arguments[1] + ": " + failure);
      System.exit(Exit.FAILED);
    }
  }

  static void copy(Path signed, Path copy) throws IOException {
    Files.createDirectories(copy.toAbsolutePath().getParent());
    Path next = copy.resolveSibling("next.tmp");
    try {
      try (JarFile jar = new JarFile(signed.toFile(), true);
          JarOutputStream out =
              new JarOutputStream(
                  new BufferedOutputStream(Files.newOutputStream(next)), withoutDigests(jar))) {
        out.setLevel(Deflater.NO_COMPRESSION);
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (!SIGNING.matcher(entry.getName()).matches()) {
            out.putNextEntry(new JarEntry(entry.getName()));
            try (InputStream in = jar.getInputStream(entry)) {
              in.transferTo(out);
            }
          }
        }
      }
      Files.move(next, copy, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
  }

  /** Its class path goes too: the jars that it names stand beside the original. */
  private static Manifest withoutDigests(JarFile jar) throws IOException {
    Manifest manifest = new Manifest(jar.getManifest());
    manifest.getEntries().clear();
    manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH);
    return manifest;
  }
}
