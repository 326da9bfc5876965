package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.Collapser;

/** Shows what ten times the size costs. */
final class Growth {
  private static final Bridge BRIDGE = Bridge.standard();

  private static final int ROUNDS = 9;

  private Growth() {}

  static void run(String file) throws Exception {
    String sdp = Files.readString(Path.of(file));
    compare(
        "streams, there and back",
        50,
        count -> {
          int last = sdp.lastIndexOf("m=");
          byte[] many =
              (sdp.substring(0, last) + sdp.substring(last).repeat(count)).getBytes(UTF_8);
          return () ->
              BRIDGE.write(
                  BRIDGE
                      .read(BRIDGE.write(BRIDGE.read(many).value(), Format.SDPNG).value())
                      .value(),
                  Format.SDP);
        });
    compare(
        "parties in a collapse",
        100,
        count -> {
          List<Description> parties =
              Stream.generate(() -> BRIDGE.read(sdp).value()).limit(count).toList();
          return () -> Collapser.standard().collapse(parties);
        });
    compare(
        "alternatives of a party",
        300,
        count -> {
          List<Description> parties =
              List.of(party(count, 0), party(count, count / 3), party(count, count / 2));
          return () -> Collapser.standard().collapse(parties);
        });
    print("files in migrate, peak memory", 10_000, migrate(sdp, 10_000), migrate(sdp, 100_000));
  }

  private static void compare(String name, int size, IntFunction<Callable<?>> job)
      throws Exception {
    Callable<?> small = job.apply(size);
    Callable<?> large = job.apply(10 * size);
    Cost.of(large, 4000);
    // The sizes take turns, so that a slow spell of the machine falls on both.
    List<Cost> smalls = new ArrayList<>();
    List<Cost> larges = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      smalls.add(Cost.of(small, 500));
      larges.add(Cost.of(large, 500));
    }
    smalls.sort(Comparator.comparingDouble(Cost::milliseconds));
    larges.sort(Comparator.comparingDouble(Cost::milliseconds));
    print(name, size, smalls.get(ROUNDS / 2), larges.get(ROUNDS / 2));
  }

  private static void print(String name, int size, Cost small, Cost large) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d and %d: %.1f and %.1f ms (%.1f times), %.1f and %.1f MB (%.1f times)%n",
        name,
        size,
        10 * size,
        small.milliseconds(),
        large.milliseconds(),
        large.milliseconds() / small.milliseconds(),
        small.bytes() / 1e6,
        large.bytes() / 1e6,
        large.bytes() / small.bytes());
  }

  /** Returns a party in a package that the product does not know. */
  private static Description party(int alternatives, int first) {
    QName thing = new QName("urn:example:things", "thing");
    Description.Builder builder = Description.builder();
    List<Alternative> all = new ArrayList<>();
    for (int id = first; id < first + alternatives; id++) {
      Definition capability =
          Definition.of(
                  thing,
                  Feature.of(new QName(thing.getNamespaceURI(), "id"), "t" + id),
                  Feature.of(
                      new QName(thing.getNamespaceURI(), "rate"),
                      new Value.Range(BigDecimal.valueOf(first), null)))
              .withName("c" + id);
      builder.capability(capability);
      all.add(Alternative.of("a" + id, capability.reference()));
    }
    return builder.component(Component.of("c", "application").withAlternatives(all)).build();
  }

  private static Cost migrate(String sdp, int files) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("sdpng-growth");
    try {
      for (int i = 0; i < files; i++) {
        Files.writeString(
            Files.createDirectories(folder.resolve("in/" + i / 1000)).resolve(i + ".sdp"), sdp);
      }
      ProcessBuilder command =
          new ProcessBuilder(
              Processes.launcher(),
              "migrate",
              folder + "/in",
              "--out",
              folder + "/out",
              "--to",
              "sdpng");
      command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
      return Processes.watch(command);
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }
}
