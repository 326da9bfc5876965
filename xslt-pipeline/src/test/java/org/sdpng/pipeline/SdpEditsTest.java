package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;

/**
 * Holds the edits of the SDP API to the steps that do the same. With {@code -Dsdpng.corpus=FOLDER}
 * it tries each description there too.
 */
class SdpEditsTest {
  private static final Bridge BRIDGE = Bridge.standard();
  private static final Map<String, Pipeline> PIPELINES = new HashMap<>();

  private static final String LAYERS =
      """
      a=group:BUNDLE a v w
      a=group:DDP v w
      m=audio 4000 UDP/TLS/RTP/SAVPF 111 63 64 0 101
      c=IN IP4 10.0.0.2
      a=mid:a
      a=ice-ufrag:user
      a=ice-pwd:0123456789012345678901
      a=candidate:1 1 udp 1 10.0.0.2 4000 typ host
      a=setup:actpass
      a=rtcp-mux
      a=rtpmap:111 opus/48000/2
      a=rtpmap:63 red/48000/2
      a=fmtp:63 111/111
      a=rtpmap:64 rtx/48000
      a=fmtp:64 apt=63
      a=rtpmap:101 telephone-event/8000
      a=fmtp:101 0-15
      m=video 0 UDP/TLS/RTP/SAVPF 96 97 98 99 100
      a=mid:v
      a=bundle-only
      a=rtpmap:96 VP8/90000
      a=rtcp-fb:96 nack
      a=rtpmap:97 rtx/90000
      a=fmtp:97 apt=96
      a=rtpmap:98 H264/90000
      a=fmtp:98 Stereo=0 packetization-mode=1
      a=framesize:98 176-144
      a=rtpmap:99 rtx/90000
      a=fmtp:99 apt=98
      a=rtpmap:100 ulpfec/90000
      a=ssrc:1 fmtp:98 max-fs=1
      a=rid:l send pt=96
      a=rid:m send pt=96,98;max-fps=15
      a=rid:h send depend=l
      a=simulcast:send l,m;~h
      m=video 0 UDP/TLS/RTP/SAVPF 102 103
      a=mid:w
      a=bundle-only
      a=rtpmap:102 H264-SVC/90000
      a=rtpmap:103 VP9/90000
      a=depend:102 lay v:98; 103 lay v:96,98
      """;

  private static final String CONFIGURATIONS =
      """
      a=tcap:1 RTP/SAVP
      m=audio 4000 RTP/AVP 0 18 96
      a=rtpmap:96 iLBC/8000
      a=acap:1 fmtp:18 annexb=no
      a=acap:2 rtpmap:96 PCMU/8000
      a=acap:3 rtcp:4001 IN IP4 10.0.0.1
      a=pcfg:1 t=1 a=1,[3]|2,3
      a=pcfg:2 a=-m:1
      a=pcfg:3 a=2
      m=video 4002 RTP/AVP 31 34
      m=video 4004 RTP/AVP 97 98
      a=rtpmap:97 rtx/90000
      a=fmtp:97 apt=31
      a=rtpmap:98 rtx/90000
      a=fmtp:98 apt=34
      m=message 4006 TCP/MSRP *
      a=path:msrp://10.0.0.1:4006/s;tcp
      """;

  private static final String BROADCAST =
      """
      a=control:rtsp://10.0.0.1/film
      m=audio 0 RTP/AVP 14
      c=IN IP4 233.252.0.1/64/2
      a=source-filter: incl IN IP4 233.252.0.1 10.0.0.1 10.0.0.11
      a=control:sound
      m=video 0 RTP/AVP 32
      c=IN IP6 2001:DB8:0::1
      a=rtcp:9 IN IP6 2001:db8::1
      a=x-peer:[2001:db8::1]:80
      """;

  @ParameterizedTest
  @ValueSource(strings = {LAYERS, CONFIGURATIONS, BROADCAST})
  void anEditGivesTheLinesThatItsStepGives(String streams) {
    assertEquals(
        List.of(), differences(SessionDescription.parse(StepSamples.HEAD + streams), true));
  }

  @Test
  void soDoesOneOfABrowsersOffer() {
    assertEquals(List.of(), differences(SessionDescription.parse(StepSamples.BROWSER), true));
  }

  /** Each may respell a line that it changes in its own way. */
  @Test
  void inUntidySdpTheyGiveTheSameMeaning() throws IOException {
    List<String> found =
        new ArrayList<>(differences(SessionDescription.parse(StepSamples.UNTIDY), false));
    String corpus = System.getProperty("sdpng.corpus");
    try (Stream<Path> files = corpus == null ? Stream.of() : Files.walk(Path.of(corpus))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        SessionDescription sdp;
        try {
          sdp = SessionDescription.parse(Files.readAllBytes(file));
        } catch (SdpngException notSdp) {
          continue;
        }
        differences(sdp, false).forEach(one -> found.add(file.getFileName() + ": " + one));
      }
    }
    assertTrue(found.isEmpty(), String.join("\n", found));
  }

  private static List<String> differences(SessionDescription sdp, boolean exact) {
    List<String> found = new ArrayList<>();
    Description description = BRIDGE.read(sdp.toBytes()).value();
    edits(sdp)
        .forEach(
            (step, edit) -> {
              Pipeline pipeline = PIPELINES.computeIfAbsent(step, Pipeline::of);
              List<String> wanted =
                  lines(
                      () -> BRIDGE.toSdp(pipeline.apply(description).value()).value(), sdp, exact);
              List<String> got = lines(() -> edit.apply(sdp), sdp, exact);
              if (!wanted.equals(got)) {
                found.add(
                    step
                        + " gives "
                        + beside(wanted, got)
                        + ", and the edit "
                        + beside(got, wanted));
              }
            });
    return found;
  }

  /** Returns every edit that has something to change in a description, by its step. */
  private static Map<String, UnaryOperator<SessionDescription>> edits(SessionDescription sdp) {
    Map<String, UnaryOperator<SessionDescription>> edits = new LinkedHashMap<>();
    TreeSet<String> names = new TreeSet<>();
    TreeSet<String> addresses = new TreeSet<>();
    for (MediaDescription media : sdp.media()) {
      media.codecs().stream().map(Codec::encoding).forEach(names::add);
      media.connections().stream().map(Connection::address).forEach(addresses::add);
    }
    names.removeIf(name -> !name.matches("[\\w.-]+"));
    addresses.removeIf(address -> !address.matches("[\\d.]{7,15}|[\\w:]*:[\\w:]*|[a-z][\\w.]*"));
    for (String name : names) {
      String last = names.last();
      String both = name + "," + last;
      edits.put("drop-codecs names=" + name, one -> one.withoutCodecs(name));
      edits.put("drop-codecs names=" + both, one -> one.withoutCodecs(name, last));
      edits.put("keep-codecs names=" + both, one -> one.withOnlyCodecs(name, last));
      edits.put("prefer-codecs names=" + both, one -> one.withPreferredCodecs(name, last));
      for (String parameter : List.of("stereo", "packetization-mode", "")) {
        edits.put(
            "set-fmtp codec=" + name + " name=" + parameter + " value=2",
            one -> one.withCodecParameter(name, parameter, "2"));
      }
    }
    for (String from : addresses) {
      for (String to : List.of("203.0.113.7", "2001:db8::7", "233.252.0.7", "relay.example")) {
        edits.put("replace-address from=" + from + " to=" + to, one -> one.withAddress(from, to));
      }
    }
    return edits;
  }

  /** Returns the lines, each with its section. Where in its section a new line stands is free. */
  private static List<String> lines(
      Supplier<SessionDescription> edit, SessionDescription old, boolean exact) {
    Bridge canonical = BRIDGE.withCanonical(true);
    SessionDescription sdp;
    try {
      sdp =
          exact
              ? edit.get()
              : canonical.toSdp(canonical.read(edit.get().toBytes()).value()).value();
    } catch (SdpngException refused) {
      return List.of(refused.getMessage());
    }
    // What only removed streams inherited goes with them in a step, and stays in an edit.
    if (!exact && sdp.media().isEmpty()) {
      return List.of("no streams");
    }
    List<String> before = numbered(old.toString());
    List<String> lines = numbered(sdp.toString());
    // Canonical SDP gives the session an address only if no stream takes it.
    lines.removeIf(line -> !exact && line.startsWith("0 c="));
    lines.sort(Comparator.comparing(line -> exact && before.contains(line) ? "" : line));
    return lines;
  }

  private static List<String> numbered(String text) {
    List<String> lines = new ArrayList<>();
    int section = 0;
    for (String line : text.split("(?<=\n)")) {
      section += line.startsWith("m=") ? 1 : 0;
      lines.add(section + " " + line);
    }
    return lines;
  }

  private static String beside(List<String> lines, List<String> other) {
    List<String> own = new ArrayList<>(lines);
    List<String> others = new ArrayList<>(other);
    own.removeIf(others::remove);
    return (own.isEmpty() && others.isEmpty() ? lines : own).toString().replaceAll("[\r\n]", "");
  }
}
