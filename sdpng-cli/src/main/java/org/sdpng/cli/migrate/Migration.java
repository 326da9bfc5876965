package org.sdpng.cli.migrate;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;

/**
 * One walk over a tree. Files are converted on all cores, and their outcomes are reported in the
 * order of their names, on the caller's thread. Memory holds one folder's names and a few files.
 */
public final class Migration {
  private static final int FILES_AHEAD = 256;

  /** A file's models and its result take up to about this many times its size. */
  private static final int GROWTH = 200;

  private final Conversion conversion;
  private final Destination destination;
  private final Consumer<FileResult> listener;
  private final long budget = Runtime.getRuntime().maxMemory() / GROWTH;
  private final Deque<Work> pending = new ArrayDeque<>();
  private long pendingBytes;

  private record Work(CompletableFuture<List<FileResult>> outcomes, long bytes) {}

  private record Folder(Path source, Path target) {}

  /** Prepares a walk that tells a listener of each file. */
  public Migration(Conversion conversion, Destination destination, Consumer<FileResult> listener) {
    this.conversion = conversion;
    this.destination = destination;
    this.listener = listener;
  }

  /** Migrates all that is in a folder and below it. */
  public void run(Path source) {
    ExecutorService workers =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Deque<Folder> folders = new ArrayDeque<>(List.of(new Folder(source, destination.root())));
      while (!folders.isEmpty()) {
        Folder folder = folders.pop();
        try {
          visit(folder, folders, workers);
        } catch (IOException e) {
          report(FileResult.failed(folder.source(), e));
        }
      }
      while (!pending.isEmpty()) {
        finishOldest();
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private void visit(Folder folder, Deque<Folder> folders, Executor workers) throws IOException {
    destination.sweep(folder.target());
    TreeMap<Path, List<Path>> byResult = new TreeMap<>();
    TreeSet<Path> inner = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.source())) {
      for (Path entry : entries) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          inner.add(entry.getFileName());
        } else {
          byResult
              .computeIfAbsent(resultName(entry), name -> new ArrayList<>(1))
              .add(entry.getFileName());
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    while (!byResult.isEmpty()) {
      Map.Entry<Path, List<Path>> next = byResult.pollFirstEntry();
      List<Path> files = next.getValue().stream().sorted().map(folder.source()::resolve).toList();
      Path rival = inner.contains(next.getKey()) ? folder.source().resolve(next.getKey()) : null;
      Path target = folder.target().resolve(next.getKey());
      long bytes = files.stream().mapToLong(file -> file.toFile().length()).max().orElse(0);
      makeRoom(bytes);
      pendingBytes += bytes;
      pending.add(
          new Work(
              CompletableFuture.supplyAsync(() -> migrate(files, rival, target), workers), bytes));
    }
    inner
        .descendingSet()
        .forEach(
            name ->
                folders.push(
                    new Folder(folder.source().resolve(name), folder.target().resolve(name))));
  }

  /** Replaces an ending that begins with a letter, so that call.1 and call.2 stay apart. */
  private Path resultName(Path file) {
    String name = file.getFileName().toString();
    boolean ascii = name.chars().allMatch(c -> c < 128);
    if (!ascii) {
      // A URI holds the name's own bytes, which the locale's character set may not.
      String path = file.toUri().getRawPath().replaceFirst("/$", "");
      name = path.substring(path.lastIndexOf('/') + 1);
    }
    int dot = name.lastIndexOf('.');
    boolean ending = dot > 0 && dot + 1 < name.length() && Character.isLetter(name.charAt(dot + 1));
    String result = (ending ? name.substring(0, dot) : name) + conversion.ending();
    return ascii ? Path.of(result) : Path.of(URI.create("file:///" + result)).getFileName();
  }

  /** Migrates files whose results would have one name, which is usually one file. */
  private List<FileResult> migrate(List<Path> files, @Nullable Path rivalFolder, Path target) {
    List<FileResult> outcomes = new ArrayList<>();
    List<Path> rivals = new ArrayList<>();
    ConvertedFile result = null;
    for (Path file : files) {
      try {
        ConvertedFile converted = conversion.convert(file);
        if (converted.isNumbered()) {
          outcomes.add(write(file, target.resolveSibling(file.getFileName()), converted));
        } else {
          result = converted;
          rivals.add(file);
        }
      } catch (Conversion.Skip skip) {
        outcomes.add(FileResult.skipped(file, skip.reason()));
      } catch (SdpngException e) {
        outcomes.add(new FileResult(file, FileResult.Kind.FAILED, e.diagnostics()));
      } catch (IOException e) {
        outcomes.add(FileResult.failed(file, e));
      } catch (OutOfMemoryError e) {
        outcomes.add(
            FileResult.failed(
                file,
                "out-of-memory",
                "this file needs more memory; raise Java's -Xmx and run again"));
      }
    }
    if (result != null && rivals.size() == 1 && rivalFolder == null) {
      outcomes.add(write(rivals.get(0), target, result));
      return outcomes;
    }
    for (Path file : rivals) {
      Path other = rivalFolder != null ? rivalFolder : rivals.get(file == rivals.get(0) ? 1 : 0);
      outcomes.add(
          FileResult.failed(
              file,
              "name-collision",
              "this and " + other + " would both become " + target + "; rename one"));
    }
    return outcomes;
  }

  /** Writes one result to a target, or numbered ones into it as a folder. */
  private FileResult write(Path file, Path target, ConvertedFile converted) {
    try {
      FileResult.Kind kind = FileResult.Kind.UNCHANGED;
      for (Map.Entry<Integer, byte[]> result : converted.results().entrySet()) {
        Path place =
            converted.isNumbered() ? target.resolve(result.getKey() + conversion.ending()) : target;
        kind =
            destination.write(place, result.getValue(), file) == FileResult.Kind.WRITTEN
                ? FileResult.Kind.WRITTEN
                : kind;
      }
      boolean failed = converted.diagnostics().stream().anyMatch(Diagnostic::isError);
      return new FileResult(
          file,
          failed ? FileResult.Kind.FAILED : kind,
          converted.diagnostics(),
          converted.results().size(),
          converted.wrapped());
    } catch (SdpngException e) {
      return new FileResult(file, FileResult.Kind.FAILED, e.diagnostics());
    } catch (IOException e) {
      return FileResult.failed(file, e);
    }
  }

  private void report(FileResult outcome) {
    makeRoom(0);
    pending.add(new Work(CompletableFuture.completedFuture(List.of(outcome)), 0));
  }

  /** Waits until some more bytes fit the budget. A file over the budget runs alone. */
  private void makeRoom(long bytes) {
    while (!pending.isEmpty() && (pending.size() >= FILES_AHEAD || pendingBytes + bytes > budget)) {
      finishOldest();
    }
  }

  private void finishOldest() {
    Work oldest = pending.remove();
    oldest.outcomes().join().forEach(listener);
    pendingBytes -= oldest.bytes();
  }
}
