package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/**
 * A client's process, and the loopback server at which it asks for commands. It posts {@code ok} or
 * {@code error} and the result of its last command, and the response is its next: a name on the
 * first line, and then the argument. So browsers need no WebDriver.
 */
final class RemoteControl {
  private final Path log;
  private final Process process;
  private volatile CompletableFuture<HttpExchange> request = new CompletableFuture<>();

  /** Starts a client. */
  interface Launcher {
    Process launch(Path log, String url) throws IOException;
  }

  RemoteControl(String name, Launcher launcher) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/peer.html", page -> respond(page, "text/html", Files.readString(resource("peer.html"))));
    server.createContext("/next", exchange -> request.complete(exchange));
    server.start();
    log = Clients.folder(name).resolve("client.log");
    process = launcher.launch(log, "http://127.0.0.1:" + server.getAddress().getPort());
  }

  static Path resource(String name) {
    return Path.of("src/test/resources", name).toAbsolutePath();
  }

  /** Returns a command's result, and fails with the client's own words if it refuses. */
  String run(String command, String argument) {
    try {
      HttpExchange idle = awaitRequest(command);
      request = new CompletableFuture<>();
      respond(idle, "text/plain", command + "\n" + argument);
      String[] reply =
          new String(awaitRequest(command).getRequestBody().readAllBytes(), UTF_8).split("\n", 2);
      assertTrue(
          reply[0].equals("ok"),
          () -> log + ": '" + command + "' was refused: " + reply[1] + "\n" + argument);
      return reply[1];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private HttpExchange awaitRequest(String command) {
    if (!request.isDone()) {
      try {
        CompletableFuture.anyOf(request, process.onExit())
            .orTimeout(Clients.PATIENCE.toSeconds(), TimeUnit.SECONDS)
            .join();
      } catch (CompletionException timeout) {
        Clients.end(process);
        throw new AssertionError("no reply to '" + command + "'; see " + log, timeout);
      }
    }
    assertTrue(
        process.isAlive(),
        () -> "the client has ended; is all of packages.txt installed?\n" + Clients.read(log));
    return request.join();
  }

  private static void respond(HttpExchange exchange, String type, String text) throws IOException {
    try (exchange) {
      byte[] body = text.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
