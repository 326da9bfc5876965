package org.sdpng.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sdpng.Limits;
import org.sdpng.bridge.layout.Layout;
import org.sdpng.bridge.layout.LayoutRecorder;
import org.sdpng.bridge.layout.LinePairing;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.bridge.reading.SessionReader;
import org.sdpng.bridge.writing.SessionWriter;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.access.Parsed;
import org.sdpng.view.Source;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/** The layout that is noted while reading is the one that writing every line again finds. */
class SpellingNotesTest {
  private static final int SEEDS = Integer.getInteger("sdpng.seeds", 3000);
  private static final String HEAD = "v=0\r\no=- 1 1 IN IP4 h\r\ns=-\r\nc=IN IP4 h\r\nt=0 0\r\n";

  @Test
  void forGeneratedDescriptions() {
    int regular = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<String> lines = new ArrayList<>(new GeneratedSdp(seed).wellFormed().lines().toList());
      for (int faults = random.nextInt(4); faults > 0; faults--) {
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
          case 0 -> lines.add(random.nextInt(lines.size()), lines.get(at));
          case 1 -> lines.add(random.nextInt(lines.size()), lines.remove(at));
          default -> lines.set(at, changed(lines.get(at), random));
        }
      }
      String sdp = String.join(random.nextBoolean() ? "\r\n" : "\n", lines).replace("  ", " ");
      regular += isHeldToTheWriter(sdp) ? 1 : 0;
    }
    assertTrue(regular > SEEDS / 2, "only " + regular + " were regular");
  }

  @Test
  void forEveryKnownAttribute() {
    Random random = new Random(1);
    int structured = 0;
    for (KnownAttribute row : Vocabulary.all()) {
      for (int i = 0; i < SEEDS / 100; i++) {
        String line = example(row, random);
        line = i % 2 == 0 ? line : changed(line, random);
        isHeldToTheWriter(HEAD + line + "\r\nm=audio 2 RTP/AVP 0\r\n");
        String sdp = HEAD + "m=audio 2 RTP/AVP 0 96\r\n" + line + "\r\n";
        structured += isHeldToTheWriter(sdp) && !Trips.xml(sdp).contains("sdp:attribute") ? 1 : 0;
      }
    }
    assertTrue(structured > SEEDS / 5, "only " + structured + " became elements");
  }

  /** Fills in the attribute's form, with each of its optional stretches or without. */
  private static String example(KnownAttribute row, Random random) {
    String form = row.form();
    while (form.contains("[")) {
      form = form.replaceFirst("\\[([^]]*)]", random.nextBoolean() ? "$1" : "");
    }
    return form.replace("<format>", random.nextBoolean() ? "96" : "*")
        .replaceAll("<(\\w+)\\|[^>]*>", "$1")
        .replaceAll("<[^>]*>", random.nextBoolean() ? "1" : "01");
  }

  private static String changed(String line, Random random) {
    int at = random.nextInt(line.length() + 1);
    int colon = line.indexOf(':') + 1;
    return switch (random.nextInt(5)) {
      case 0 -> line.substring(0, at);
      case 1 -> line.substring(0, at) + line.substring(Math.min(at + 1, line.length()));
      case 2 -> line.substring(0, colon) + " " + line.substring(colon);
      case 3 -> line.substring(0, at) + line.substring(at).toUpperCase(Locale.ROOT);
      default -> line.substring(0, at) + " ;:=/01*".charAt(random.nextInt(8)) + line.substring(at);
    };
  }

  /** Returns whether the source is regular, and so was compared. */
  private static boolean isHeldToTheWriter(String sdp) {
    Limits limits = Limits.standard();
    Findings unheard = new Findings(limits, false);
    SessionDescription parsed = Parsed.parse(sdp.getBytes(ISO_8859_1), limits);
    SourceMap source = new SourceMap(Parsed.text(parsed), true);
    Description description =
        new SessionReader(source, Layout.NEWEST, limits, unheard)
            .description(parsed.media(), Source.NONE);
    if (source.isRegular()) {
      String noted = LayoutRecorder.record(source).text();
      LinePairing.apply(
          source, new SessionWriter(description, limits, unheard).keyedSections(null));
      assertEquals(LayoutRecorder.record(source).text(), noted, sdp);
    }
    return source.isRegular();
  }
}
