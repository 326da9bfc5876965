package org.sdpng.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.References;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.xml.SdpngXml;

class FourLawsTest {
  @Property(tries = 400, seed = "1")
  void everyDescriptionReturnsExactly(@ForAll long seed, @ForAll boolean damaged) {
    String sdp = generate(seed, damaged);
    assertEquals(sdp, Trips.sdp(Trips.xml(sdp)));
  }

  @Property(tries = 200, seed = "2")
  void changingThePortsChangesJustTheMediaLines(@ForAll long seed, @ForAll boolean damaged) {
    String sdp = generate(seed, damaged);
    String xml = Trips.xml(sdp);
    String changed = xml.replaceAll("(<rtp:rtp-port[^>]*>)[1-9]\\d*", "$14242");
    String moved = Trips.sdp(changed);
    assertEquals(
        sdp.replaceAll("m=[^\r\n]*", "m=").replaceAll("[ \t]+m=", "m="),
        moved.replaceAll("m=[^\r\n]*", "m=").replaceAll("[ \t]+m=", "m="));
    assertEquals(changed.split(">4242<", -1).length, moved.split(" 4242[ /]", -1).length);
  }

  @Property(tries = 200, seed = "3")
  void withoutItsLayoutAWellFormedDescriptionMeansTheSame(@ForAll long seed) {
    String sdp = generate(seed, false);
    Bridge bare = Trips.BRIDGE.withCanonical(true);
    assertEquals(meaning(bare.read(sdp).value()), meaning(bare.read(Trips.canonical(sdp)).value()));
    assertEquals(List.of(), SessionDescription.parse(Trips.canonical(sdp)).diagnostics());
  }

  @Property(tries = 200, seed = "4")
  void withoutItsLayoutADamagedDescriptionKeepsItsStreamsAndLosesItsOddities(@ForAll long seed) {
    String sdp = generate(seed, true);
    SessionDescription canonical =
        SessionDescription.parse(Trips.canonical(sdp).getBytes(ISO_8859_1));
    assertEquals(
        SessionDescription.parse(sdp.getBytes(ISO_8859_1)).media().stream()
            .map(MediaDescription::port)
            .toList(),
        canonical.media().stream().map(MediaDescription::port).toList());
    Set<String> cosmetic =
        Set.of("line-end", "blank-line", "byte-order-mark", "no-final-line-end", "missing-line");
    assertEquals(
        List.of(),
        Trips.codes(canonical.diagnostics()).stream().filter(cosmetic::contains).toList());
  }

  @Property(tries = 200, seed = "5")
  void whateverIsWrittenIsValid(@ForAll long seed, @ForAll boolean damaged) {
    assertEquals(
        List.of(),
        SdpngXml.standard()
            .withStrict(true)
            .validate(Trips.xml(generate(seed, damaged)).getBytes(UTF_8)));
  }

  @Test
  void theLayoutHoldsPaddingButNoValue() {
    String layout =
        Trips.description(
                Trips.HEAD
                    + "m=audio  05004 RTP/AVP 96\na=fmtp:96  key = secret ; more=1;\na=x:caf\u00e9 secret \n")
            .part("SDP-layout")
            .orElseThrow()
            .text();
    assertEquals(
        Set.of("2030", "20", "3b", "e9"),
        Pattern.compile(";\\d+,\\d+,(\\w+)")
            .matcher(layout)
            .results()
            .map(edit -> edit.group(1))
            .collect(Collectors.toSet()));
  }

  private static String generate(long seed, boolean damaged) {
    return damaged ? new GeneratedSdp(seed).damaged() : new GeneratedSdp(seed).wellFormed();
  }

  /** Each alternative with its references resolved, then the session; names do not count. */
  private static List<Object> meaning(Description description) {
    References references = References.of(description);
    List<Object> meaning = new ArrayList<>();
    for (Component component : description.components()) {
      meaning.add(component.media() + " " + component.status());
      component
          .alternatives()
          .forEach(
              alternative ->
                  alternative
                      .definitions()
                      .forEach(
                          definition ->
                              meaning.add(Set.copyOf(references.resolve(definition).features()))));
    }
    meaning.add(references.find("session").map(Definition::features));
    meaning.add(description.parts());
    return meaning;
  }
}
