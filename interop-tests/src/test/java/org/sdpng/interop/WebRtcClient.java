package org.sdpng.interop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A WebRTC stack with one peer connection at a time. Its process starts at first use, and serves
 * the whole run.
 */
enum WebRtcClient {
  CHROMIUM(WebRtcClient::chromium),
  FIREFOX(WebRtcClient::firefox),
  AIORTC((log, url) -> python("aiortc_peer.py", log, url)),
  GSTREAMER((log, url) -> python("gstreamer_peer.py", log, url));

  private final RemoteControl.Launcher launcher;
  private RemoteControl control;

  WebRtcClient(RemoteControl.Launcher launcher) {
    this.launcher = launcher;
  }

  /** Ends the call, if there is one, and makes a new peer connection. */
  void reset() {
    run("reset", "");
  }

  /** Adds {@code audio} and {@code video} tracks, or a {@code data} channel. */
  void add(String... kinds) {
    for (String kind : kinds) {
      run("add", kind);
    }
  }

  /** Returns its next offer, with candidates. */
  String offer() {
    return run("offer", "");
  }

  /** Returns its answer, with candidates. It sends on every stream that it can. */
  String answer(String offer) {
    return run("answer", offer);
  }

  /** Gives it the answer to its offer. */
  void accept(String answer) {
    run("accept", answer);
  }

  /**
   * Counts what has arrived, by mid and codec, as in {@code 0 opus}: audio packets, decoded video
   * frames, and under {@code - data} the messages of the data channel.
   */
  Map<String, Integer> received() {
    Map<String, Integer> counts = new TreeMap<>();
    for (String line : run("received", "").lines().toList()) {
      String[] words = line.split(" ");
      counts.merge(words[0] + " " + words[1], Integer.valueOf(words[2]), Integer::sum);
    }
    return counts;
  }

  /** Runs any command of its script. */
  String run(String command, String argument) {
    if (control == null) {
      try {
        control = new RemoteControl(name().toLowerCase(Locale.ROOT), launcher);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return control.run(command, argument);
  }

  private static Process chromium(Path log, String url) throws IOException {
    List<String> arguments = new ArrayList<>(Browser.flags());
    arguments.addAll(
        List.of(
            "--user-data-dir=" + log.resolveSibling("profile"),
            "--disable-features=WebRtcHideLocalIpsWithMdns,MediaRouter",
            "--use-fake-device-for-media-stream",
            "--use-fake-ui-for-media-stream",
            url + "/peer.html"));
    return Clients.start(log, "chromium", arguments);
  }

  private static Process firefox(Path log, String url) throws IOException {
    Path profile = Files.createDirectory(log.resolveSibling("profile"));
    Files.copy(RemoteControl.resource("firefox.js"), profile.resolve("user.js"));
    return Clients.start(
        log,
        "firefox-esr",
        List.of("--headless", "--no-remote", "--profile", profile.toString(), url + "/peer.html"));
  }

  /** Debian's modules are installed for Debian's Python, which may not be the first on the path. */
  private static Process python(String script, Path log, String url) throws IOException {
    return Clients.start(
        log, "/usr/bin/python3", List.of("-B", RemoteControl.resource(script).toString(), url));
  }
}
