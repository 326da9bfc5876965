package org.sdpng.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;

/** Any change to what a line says is a difference, and no change of layout is. */
class ComparerLawsTest {
  private static final int ROUNDS = 400;

  /** Each # is a digit that means something, and each word in braces a keyword in any case. */
  private static final List<String> SESSION =
      List.of(
          "i=About #",
          "u=http://example.com/#",
          "e=a#@example.com",
          "p=+1 555 010#",
          "b={CT}:#",
          "k=clear:#",
          "a=tool:t #",
          "a=x-session:#",
          "y=#",
          "junk #");

  private static final List<String> INHERITED =
      List.of(
          "c={IN} {IP4} 233.252.0.#/#",
          "a=ice-pwd:p#",
          "a=fingerprint:{sha-1} {ab}:0#",
          "a=extmap:1 urn:x:#",
          "a=range:npt=#-",
          "a=key-mgmt:mikey #");
  private static final List<String> MEDIA =
      List.of(
          "i=Title #",
          "b={AS}:#",
          "b=AS:x#",
          "c=#",
          "v=#",
          "k=base64:#",
          "a=ptime:#",
          "a=maxptime:x#",
          "a=mid:#",
          "a=rtcp:#",
          "a=fmtp:96 {mode}=#;{flag#}",
          "a=fmtp:5# x",
          "a=rtpmap:6# x/1",
          "a=rtcp-fb:96 trr-int #",
          "a=rtcp-fb:* app #",
          "a=framesize:96 #-#",
          "a=candidate:# # {udp} # 192.0.2.# # {typ} {host}",
          "a=crypto:# {suite_#} inline:#",
          "a=ssrc:# cname:#",
          "a=x-own:#",
          "a=x-flag#",
          "a={T38MaxBitRate}:#",
          "a=des:{qos#} {mandatory} {e2e} {send}",
          "a=acap:1 x:#",
          "a=acfg:# t=#");

  /** Lines that may stand anywhere in their section, and those whose order means something. */
  private record Section(List<String> fixed, List<String> loose) {}

  private final Random random = new Random(8866);

  @Test
  void everyChangeOfMeaningIsADifference() {
    for (int round = 0; round < ROUNDS; round++) {
      List<String> lines = lines(sections(), false);
      List<String> changed = new ArrayList<>(lines);
      int at = 1 + random.nextInt(lines.size() - 1);
      String line = lines.get(at);
      int[] digits = IntStream.range(0, line.length()).filter(i -> line.charAt(i) == '#').toArray();
      int digit = digits[random.nextInt(digits.length)];
      // Feedback for all formats may restate that for one, so a repeat of it says nothing.
      switch (random.nextInt(
          line.startsWith("a=rtcp-fb:*") || line.startsWith("a=framesize") ? 2 : 3)) {
        case 0 -> changed.set(at, line.substring(0, digit) + "2" + line.substring(digit + 1));
        case 1 -> changed.remove(at);
        default -> changed.add(at, line);
      }
      assertNotEquals(
          List.of(), compare(plain(lines), plain(changed)), () -> line + " in " + plain(changed));
      assertNotEquals(
          List.of(), compare(plain(changed), plain(lines)), () -> line + " in " + plain(changed));
    }
  }

  @Test
  void noChangeOfLayoutIsADifference() {
    Bridge canonical = Bridge.standard().withCanonical(true);
    for (int round = 0; round < ROUNDS; round++) {
      List<Section> sections = sections();
      String first = plain(lines(sections, false));
      String second = respelt(lines(sections, true));
      assertEquals(List.of(), compare(first, second), () -> first + second);
      if (round % 10 == 0) {
        String xml =
            new String(
                canonical.write(canonical.read(second).value(), Format.SDPNG).value(), UTF_8);
        assertEquals(List.of(), compare(first, xml), xml);
      }
    }
  }

  private static List<Difference> compare(String first, String second) {
    return Comparer.standard()
        .compare(Bridge.standard().read(first).value(), Bridge.standard().read(second).value());
  }

  private List<Section> sections() {
    List<String> fixed =
        new ArrayList<>(List.of("v=0", "o=u# # # {IN} {IP4} {host#}.example", "s=Name #"));
    fixed.addAll(some(List.of("s=Again #", "r=# 5 0")));
    fixed.add("t=390000000# 391000000#");
    fixed.addAll(some(List.of("r=#d #h 0", "z=390500000# -#h", "t=# x")));
    List<Section> sections = new ArrayList<>(List.of(new Section(fixed, some(SESSION))));
    sections.get(0).loose().addAll(some(INHERITED));
    for (int streams = 1 + random.nextInt(2); streams > 0; streams--) {
      String port = random.nextInt(8) == 0 ? "x#" : "500#/1#";
      sections.add(
          new Section(
              List.of("m={audio} " + port + " {RTP/AVP} 96 0 10#", "a=rtpmap:96 {codec#}/800#"),
              some(MEDIA)));
    }
    return sections;
  }

  /** Another layout has its lines in another order, at another level, or stated where implied. */
  private List<String> lines(List<Section> sections, boolean rearranged) {
    List<String> moved =
        rearranged
            ? some(sections.get(0).loose().stream().filter(INHERITED::contains).toList())
            : List.of();
    List<String> lines = new ArrayList<>();
    for (Section section : sections) {
      List<String> loose = new ArrayList<>(section.loose());
      if (rearranged) {
        loose.removeAll(moved);
        loose.addAll(some(List.of("a=sendrecv", "")));
        if (section != sections.get(0)) {
          loose.addAll(moved);
          loose.addAll(some(List.of("a=rtpmap:0 {pcmu}/8000")));
        }
        Collections.shuffle(loose, random);
      }
      lines.addAll(section.fixed());
      lines.addAll(loose);
    }
    return lines;
  }

  private static String plain(List<String> lines) {
    return (String.join("\r\n", lines) + "\r\n").replace('#', '1').replaceAll("[{}]", "");
  }

  private String respelt(List<String> lines) {
    List<String> spelt = new ArrayList<>();
    for (String line : lines) {
      String cased =
          Pattern.compile("\\{(.*?)}")
              .matcher(line)
              .replaceAll(
                  word ->
                      random.nextBoolean()
                          ? word.group(1).toUpperCase(Locale.ROOT)
                          : word.group(1).toLowerCase(Locale.ROOT));
      boolean freeText = line.matches("[siep]=.*");
      spelt.add(
          (freeText || random.nextBoolean() ? cased : cased.replace(" ", "  ").replace(";", "; "))
              + (random.nextInt(5) == 0 ? " " : ""));
    }
    return plain(spelt).replace("\r\n", random.nextBoolean() ? "\n" : "\r\n");
  }

  private List<String> some(List<String> choices) {
    return choices.stream()
        .filter(choice -> random.nextBoolean())
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
