package org.sdpng.interop;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.sdpng.negotiation.media.AgreedCodec;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.media.IceCredentials;
import org.sdpng.negotiation.media.SrtpKey;

/**
 * One stream's media, run from nothing but our agreement: addresses, payload types, keys and ICE
 * credentials. It sends a tone if the codec is G.711, and else returns the last payload that came.
 */
final class MediaPort implements AutoCloseable {
  private static final int HEADER = 12;

  private final DatagramSocket socket =
      new DatagramSocket(new InetSocketAddress(Clients.ADDRESS, 0));
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
  private final Map<String, Integer> counts = new ConcurrentHashMap<>();
  private volatile AgreedStream stream;
  private volatile byte[] lastPayload;
  private volatile Throwable failure;
  private volatile boolean checked;
  private int sent;

  private interface Step {
    void run() throws IOException, GeneralSecurityException;
  }

  MediaPort() throws IOException {}

  int port() {
    return socket.getLocalPort();
  }

  /** Starts the media, or goes on under a new agreement. */
  void follow(AgreedStream agreed) {
    boolean first = stream == null;
    stream = agreed;
    if (first) {
      repeat(this::receive, 1);
      repeat(this::send, 20_000);
    }
  }

  /**
   * Counts the packets that came, under their codec's name, or else under what was wrong with them.
   */
  Map<String, Integer> received() {
    if (failure != null) {
      throw new AssertionError("the media has failed", failure);
    }
    return new TreeMap<>(counts);
  }

  /** Returns whether a connectivity check has come under the agreed user name. */
  boolean isChecked() {
    return checked;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    socket.close();
  }

  private void repeat(Step step, int microseconds) {
    threads.scheduleAtFixedRate(
        () -> {
          try {
            step.run();
          } catch (IOException | GeneralSecurityException | RuntimeException | AssertionError e) {
            failure = e;
          }
        },
        0,
        microseconds,
        TimeUnit.MICROSECONDS);
  }

  private void receive() throws IOException, GeneralSecurityException {
    DatagramPacket datagram = new DatagramPacket(new byte[2048], 2048);
    socket.receive(datagram);
    byte[] packet = Arrays.copyOf(datagram.getData(), datagram.getLength());
    if (packet.length <= HEADER) {
      return;
    }
    int type = packet[1] & 0x7F;
    boolean rtcp = type >= 64 && type < 96;
    if ((packet[0] & 0xC0) != 0x80) {
      answerCheck(packet, (InetSocketAddress) datagram.getSocketAddress());
    } else if (!rtcp) {
      lastPayload = Arrays.copyOfRange(packet, HEADER, packet.length);
      counts.merge(name(packet, type), 1, Integer::sum);
    }
  }

  private String name(byte[] packet, int type) throws GeneralSecurityException {
    AgreedStream agreed = stream;
    Optional<SrtpKey> key = agreed.remote().srtpKey();
    if (key.isPresent() && !new Srtp(key.get()).isAuthentic(packet)) {
      return "not under the agreed key";
    }
    return agreed.receiving().stream()
        .filter(codec -> codec.payloadType().orElseThrow() == type)
        .map(codec -> codec.encoding() + (key.isPresent() ? " in SRTP" : ""))
        .findFirst()
        .orElse("unagreed payload type " + type);
  }

  private void answerCheck(byte[] packet, InetSocketAddress source)
      throws IOException, GeneralSecurityException {
    AgreedStream agreed = stream;
    IceCredentials ours = agreed.local().iceCredentials().orElse(null);
    if (ours != null
        && Stun.isCheck(packet, ours, agreed.remote().iceCredentials().orElseThrow())) {
      byte[] response = Stun.success(packet, source, ours);
      socket.send(new DatagramPacket(response, response.length, source));
      checked = true;
    }
  }

  private void send() throws IOException, GeneralSecurityException {
    AgreedStream agreed = stream;
    if (agreed.sending().isEmpty() || !agreed.media().orElseThrow().equals("audio")) {
      return;
    }
    AgreedCodec codec = agreed.sending().get(0);
    byte[] payload = codec.encoding().startsWith("PCM") ? tone() : lastPayload;
    if (payload == null) {
      return;
    }
    sent++;
    byte[] packet =
        ByteBuffer.allocate(HEADER + payload.length)
            .put((byte) 0x80)
            .put((byte) codec.payloadType().orElseThrow())
            .putShort((short) sent)
            .putInt(sent * (codec.clockRate() / 50))
            .putInt(port())
            .put(payload)
            .array();
    Optional<SrtpKey> key = agreed.local().srtpKey();
    packet = key.isPresent() ? new Srtp(key.get()).protect(packet) : packet;
    socket.send(
        new DatagramPacket(
            packet,
            packet.length,
            new InetSocketAddress(
                agreed.remote().address().orElseThrow(), agreed.remote().port().orElseThrow())));
  }

  /** Returns 20 ms of a square wave that is loud in both laws of G.711. */
  private static byte[] tone() {
    byte[] samples = new byte[160];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (i % 16 < 8 ? 0x20 : 0xA0);
    }
    return samples;
  }
}
