package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.sdp.SdpValidator;

/** Runs every step over a folder: the test's own, or the one in the property sdpng.corpus. */
class ValidityTest {
  static final List<String> STEPS =
      List.of(
          "keep-codecs names=PCMU,opus,H264,L24",
          "drop-codecs names=PCMA,VP8,AMR,raw",
          "prefer-codecs names=H264,G722",
          "set-fmtp codec=opus,H264,AMR,PCMU name=x-test value=1",
          "set-bandwidth media=*,session type=AS value=64",
          "set-ptime value=20",
          "set-direction direction=recvonly",
          "disable-media media=audio",
          "replace-address from=127.0.0.1 to=2001:db8::1",
          "replace-address from=0.0.0.0 to=192.0.2.9",
          "drop-candidates protocol=udp",
          "drop-attributes names=extmap,rtcp-fb,tool",
          "drop-candidates type=host",
          "set-port value=40000",
          "redact",
          "flatten");

  private static final Map<Path, Description> FILES = new TreeMap<>();

  @BeforeAll
  static void readFiles() throws IOException {
    try (Stream<Path> tree =
        Files.walk(Path.of(System.getProperty("sdpng.corpus", StepSamples.FOLDER.toString())))) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        try {
          FILES.put(file, Bridge.standard().read(Files.readAllBytes(file)).value());
        } catch (SdpngException notADescription) {
          System.err.println("left out: " + file);
        }
      }
    }
    assertFalse(FILES.isEmpty());
  }

  static List<String> steps() {
    return STEPS;
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aStepLeavesEachFileNoLessValid(String step) {
    Pipeline pipeline = Pipeline.of(step);
    List<String> worse = new ArrayList<>();
    FILES.forEach(
        (file, before) -> {
          try {
            Map<String, Long> old = problems(before);
            Result<Description> result = pipeline.apply(before);
            result.diagnostics().stream()
                .filter(warning -> warning.code().equals("stylesheet-warning"))
                .forEach(warning -> worse.add(file + " " + warning.message()));
            problems(result.value())
                .forEach(
                    (code, count) -> {
                      if (count > old.getOrDefault(code, 0L)) {
                        worse.add(file + " " + code);
                      }
                    });
          } catch (SdpngException e) {
            worse.add(file + " " + e.getMessage());
          }
        });
    assertEquals(List.of(), worse);
  }

  @Test
  void redactingAgainChangesNothing() {
    Pipeline redact = Pipeline.of("redact");
    FILES.forEach(
        (file, before) -> {
          for (Format format : Format.values()) {
            String once = text(redact.apply(before).value(), format);
            String twice = text(redact.apply(StepSamples.description(once)).value(), format);
            assertEquals(once, twice, file.toString());
          }
        });
  }

  private static String text(Description description, Format format) {
    return new String(Bridge.standard().write(description, format).value(), UTF_8);
  }

  @Test
  void everyFileHasAPage() {
    Pipeline page = Pipeline.of("to-html");
    FILES.values().forEach(file -> assertTrue(page.render(file).value().contains("</html>")));
  }

  private static Map<String, Long> problems(Description description) {
    return SdpValidator.standard()
        .validate(Bridge.standard().write(description, Format.SDP).value())
        .stream()
        .collect(Collectors.groupingBy(Diagnostic::code, Collectors.counting()));
  }
}
