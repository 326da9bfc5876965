package org.sdpng.calls;

import static org.sdpng.calls.Wire.MACS;
import static org.sdpng.calls.Wire.etherType;
import static org.sdpng.calls.Wire.ethernet;
import static org.sdpng.calls.Wire.join;
import static org.sdpng.calls.Wire.u16;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import org.sdpng.calls.Script.Datagram;
import org.sdpng.calls.Script.Party;

/** One call, captured in every file format and over every link, tunnel and transport. */
final class Carriers {
  /** A capture, and the two descriptions in it. */
  record Carried(String name, byte[] capture, List<String> descriptions) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final String NEAR = "10.0.0.1:40000";
  private static final String FAR = "10.0.0.2:";

  private final List<Carried> all = new ArrayList<>();
  private final String family;
  private final List<String> descriptions;
  private final List<Datagram> messages;
  private final Map<String, Long> sequences = new HashMap<>();

  private Carriers(String family, Party caller, Party callee) {
    this.family = family;
    this.descriptions =
        List.of(caller.sdp(1, "m=audio 4000 RTP/AVP 0 8"), callee.sdp(1, "m=audio 5000 RTP/AVP 8"));
    this.messages =
        new Script().connect(caller, callee, descriptions.get(0), descriptions.get(1)).datagrams();
    files();
    links();
    tunnels();
    transports();
  }

  static List<Carried> all() {
    List<Carried> both = new Carriers("IPv4", Script.ALICE, Script.BOB).all;
    both.addAll(
        new Carriers("IPv6", Script.ALICE.on("2001:db8::1"), Script.BOB.on("2001:db8::2")).all);
    return both;
  }

  private void files() {
    CaptureFile file = CaptureFile.of(CaptureFile.ETHERNET, overUdp(Wire::ethernet));
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      add("pcap " + order, file.pcap(order, false));
      add("pcap in nanoseconds " + order, file.pcap(order, true));
      add("pcapng " + order, file.pcapng(order));
    }
    add("gzip", Wire.gzip(file.pcap()));
    List<byte[]> packets = overUdp(ip -> ip);
    add(
        "two sections of pcapng",
        join(
            CaptureFile.of(CaptureFile.RAW, packets.subList(0, 1)).pcapng(ByteOrder.BIG_ENDIAN),
            CaptureFile.of(CaptureFile.ETHERNET, overUdp(Wire::ethernet).subList(1, 3))
                .pcapng(ByteOrder.LITTLE_ENDIAN)));
  }

  private void links() {
    boolean four = family.equals("IPv4");
    link("padded Ethernet", 1, ip -> join(ethernet(ip), "deadbeef"));
    link("two VLAN tags", 1, ip -> join(MACS, "88a8 0001 8100 0002", etherType(ip), ip));
    link(
        "PPPoE",
        1,
        ip -> join(MACS, "8864 1100 0001", u16(ip.length + 2), four ? "0021" : "0057", ip));
    link("MPLS", 1, ip -> join(MACS, "8847 00010040 00011140", ip));
    link("Linux cooked", 113, ip -> join("0000 0001 0006 0200000000010000", etherType(ip), ip));
    link(
        "Linux cooked 2",
        276,
        ip -> join(etherType(ip), "0000 00000001 0001 00 06 0200000000010000", ip));
    link("loopback", 0, ip -> join(four ? "02000000" : "1e000000", ip));
    link("raw IP", CaptureFile.RAW, ip -> ip);
  }

  private void tunnels() {
    tunnel("IP in IP", ip -> Wire.ip(NEAR, FAR, ip[0] >> 4 == 4 ? 4 : 41, ip));
    tunnel(
        "GRE with a key",
        ip -> Wire.ip(NEAR, FAR, Wire.GRE, join("2000", etherType(ip), "0000002a", ip)));
    tunnel(
        "ERSPAN II",
        ip ->
            Wire.ip(
                NEAR, FAR, Wire.GRE, join("1000 88be 00000001 1000 0001 00000000", ethernet(ip))));
    tunnel(
        "ERSPAN III",
        ip ->
            Wire.ip(
                NEAR,
                FAR,
                Wire.GRE,
                join("1000 22eb 00000001 2000 0001 00000000 00000000", ethernet(ip))));
    tunnel("VXLAN", ip -> Wire.udp(NEAR, FAR + 4789, join("08000000 00000100", ethernet(ip))));
    tunnel("Geneve", ip -> Wire.udp(NEAR, FAR + 6081, join("0000 6558 00000100", ethernet(ip))));
    tunnel(
        "GTP-U",
        ip ->
            Wire.udp(
                NEAR,
                FAR + 2152,
                join("34ff", u16(ip.length + 8), "00000001 0000 00 85 01 1009 00", ip)));
  }

  private void transports() {
    raw(
        "fragments, last first",
        each(
            sent -> {
              List<byte[]> pieces =
                  Wire.fragments(
                      sent.from(),
                      sent.to(),
                      (int) sent.millis(),
                      Wire.udpHeader(sent.from(), sent.to(), sent.bytes()),
                      96);
              Collections.reverse(pieces);
              return pieces;
            }));
    raw("TCP joined midway", each(sent -> segments(sent, sent.bytes(), 1000)));
    raw(
        "TCP in small segments, each twice",
        each(
            sent ->
                segments(sent, sent.bytes(), 70).stream()
                    .flatMap(segment -> List.of(segment, segment).stream())
                    .toList()));
    raw(
        "TCP out of order",
        each(
            sent -> {
              List<byte[]> pieces = segments(sent, sent.bytes(), 70);
              Collections.swap(pieces, 1, 2);
              return pieces;
            }));
    raw(
        "SCTP in two chunks",
        each(
            sent -> {
              int message = (int) advance(sent.from(), 1) & 0xFF;
              int first = sent.from().hashCode() + 2 * message;
              return List.of(
                  Wire.sctp(
                      sent.from(), sent.to(), first, message, 2, Arrays.copyOf(sent.bytes(), 101)),
                  Wire.sctp(
                      sent.from(),
                      sent.to(),
                      first + 1,
                      message,
                      1,
                      Arrays.copyOfRange(sent.bytes(), 101, sent.bytes().length)));
            }));
    webSocket("WebSocket", false);
    webSocket("compressed WebSocket", true);
  }

  private void webSocket(String name, boolean compressed) {
    String upgrade =
        "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Protocol: sip\r\n"
            + (compressed ? "Sec-WebSocket-Extensions: permessage-deflate\r\n" : "")
            + "\r\n";
    String server = messages.get(0).to();
    UnaryOperator<String> moved = end -> end.equals(server) ? end.replace(":5060", ":80") : end;
    List<Datagram> web =
        messages.stream()
            .map(
                sent ->
                    new Datagram(
                        sent.millis(),
                        moved.apply(sent.from()),
                        moved.apply(sent.to()),
                        sent.bytes()))
            .toList();
    List<byte[]> packets = segments(web.get(0), Wire.text("GET / HTTP/1.1\r\n" + upgrade), 1000);
    packets.addAll(
        segments(web.get(1), Wire.text("HTTP/1.1 101 Switching Protocols\r\n" + upgrade), 1000));
    Map<String, Deflater> deflaters = new LinkedHashMap<>();
    for (Datagram sent : web) {
      byte[] payload = sent.bytes();
      if (compressed) {
        Deflater deflater = deflaters.computeIfAbsent(sent.from(), end -> new Deflater(9, true));
        deflater.setInput(payload);
        byte[] packed = new byte[2000];
        payload =
            Arrays.copyOf(
                packed, deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH) - 4);
      }
      boolean fromClient = sent.from().equals(messages.get(0).from());
      packets.addAll(
          segments(sent, Wire.webSocket(compressed ? 0xC1 : 0x81, fromClient, payload), 150));
    }
    deflaters.values().forEach(Deflater::end);
    raw(name, packets);
  }

  private List<byte[]> segments(Datagram route, byte[] bytes, int size) {
    List<byte[]> packets = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += size) {
      byte[] piece = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + size));
      packets.add(
          Wire.tcp(
              route.from(),
              route.to(),
              advance(route.from(), piece.length),
              advance(route.to(), 0),
              Wire.ACK,
              piece));
    }
    return packets;
  }

  /** Sequence numbers begin just before they wrap. */
  private long advance(String end, int count) {
    long next = sequences.getOrDefault(end, 0xFFFFFF00L);
    sequences.put(end, next + count);
    return next;
  }

  private List<byte[]> each(Function<Datagram, List<byte[]>> packets) {
    return messages.stream().flatMap(sent -> packets.apply(sent).stream()).toList();
  }

  private List<byte[]> overUdp(UnaryOperator<byte[]> wrap) {
    return each(sent -> List.of(wrap.apply(Wire.udp(sent.from(), sent.to(), sent.bytes()))));
  }

  private void link(String name, int linkType, UnaryOperator<byte[]> wrap) {
    add(name, CaptureFile.of(linkType, overUdp(wrap)).pcap());
  }

  private void tunnel(String name, UnaryOperator<byte[]> wrap) {
    raw(name, overUdp(wrap));
  }

  private void raw(String name, List<byte[]> packets) {
    add(name, CaptureFile.of(CaptureFile.RAW, packets).pcap());
    sequences.clear();
  }

  private void add(String name, byte[] capture) {
    all.add(new Carried(family + " " + name, capture, descriptions));
  }
}
