package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * linphonec, which answers every call, has a still picture for a camera, and records what it hears.
 */
final class Linphone implements AutoCloseable {
  /** The namespace is ours alone, and this is below the ports that the kernel hands out. */
  static final int PORT = 5070;

  private static final String SETTINGS =
      """
      [rtp]
      audio_rtp_port=7078
      video_rtp_port=9078
      rtcp_mux=1
      nortp_timeout=0
      [sound]
      echocancellation=0
      [video]
      device=StaticImage: Static picture
      size=qcif
      automatically_initiate=0
      automatically_accept=1
      [sip]
      sip_port=%s
      sip_tcp_port=0
      sip_tls_port=0
      bind_address=127.0.0.1
      guess_hostname=0
      contact=sip:client@127.0.0.1
      use_ipv6=0
      """;

  private final Path folder = Clients.folder("linphone");
  private final Path log = folder.resolve("client.log");
  private final Process process;

  /** Starts it with further settings, which begin in the section {@code [sip]}. */
  Linphone(String settings) throws IOException {
    Files.createDirectories(folder.resolve(".local/share/linphone"));
    Files.writeString(folder.resolve("linphonerc"), SETTINGS.formatted(PORT) + settings);
    process =
        Clients.start(
            log,
            "linphonec",
            List.of("-c", "linphonerc", "-a", "-C", "-d", "6", "-l", "debug.log"));
    type("soundcard use files");
    type("record " + folder.resolve("heard.wav"));
    type("play /usr/share/sounds/linphone/hello8000.wav");
    type("ports");
    Clients.await(() -> Clients.read(log), text -> text.contains("sip port = " + PORT));
  }

  void type(String command) throws IOException {
    process.getOutputStream().write((command + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /**
   * Counts the loud sound that it has decrypted, decoded and played, in fifths of a second. It
   * writes in bursts, which a finer unit would mistake for sound that goes on.
   */
  int heard() {
    Path recording = folder.resolve("heard.wav");
    try {
      byte[] bytes = Files.exists(recording) ? Files.readAllBytes(recording) : new byte[0];
      ShortBuffer samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      return (int)
              IntStream.range(0, samples.limit())
                  .filter(i -> Math.abs(samples.get(i)) > 2000)
                  .count()
          / 1600;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    Clients.end(process);
  }
}
