package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.sdpng.model.Description;
import org.sdpng.negotiation.media.AgreedStream;

/**
 * A call between two clients with sdpng between them, as a back-to-back user agent. Each client
 * sees only offers and answers that we made, with the other's description as our local one. Media
 * goes directly.
 */
final class WebRtcCall implements AutoCloseable {
  private final WebRtcClient one;
  private final WebRtcClient other;
  private final Map<WebRtcClient, Party> facing = new EnumMap<>(WebRtcClient.class);

  WebRtcCall(WebRtcClient one, WebRtcClient other) {
    System.out.println("==== " + one + " and " + other);
    this.one = one;
    this.other = other;
    one.reset();
    other.reset();
  }

  /** Returns our side of the call with a client. */
  Party facing(WebRtcClient client) {
    return facing.get(client);
  }

  /** Makes one exchange, in which we have only some of the codecs. */
  void exchange(WebRtcClient offerer, String codecs) {
    exchange(offerer, sdp -> Sdp.keeping(codecs, sdp), Sdp::read);
  }

  /** Makes one exchange. The functions turn a client's description into our local one. */
  void exchange(
      WebRtcClient offerer,
      Function<String, Description> forOffer,
      Function<String, Description> forAnswer) {
    WebRtcClient answerer = offerer == one ? other : one;
    String offer = offerer.offer();
    String answer = answerer.answer(party(answerer, forOffer.apply(offer)).offer());
    facing(answerer).accept(answer);
    offerer.accept(party(offerer, forAnswer.apply(answer)).answer(offer));
  }

  /** Waits until each client receives just these codecs, in the order of their streams. */
  void awaitBothWays(String codecs) {
    await(codecs, codecs);
  }

  /**
   * Waits until the first and the second client receive just these codecs, which must be what our
   * agreement with each says.
   */
  void await(String atFirst, String atSecond) {
    List<String> wanted = new ArrayList<>(agreed(one, atFirst));
    wanted.addAll(agreed(other, atSecond));
    Traffic.await(this::counters, wanted);
  }

  @Override
  public void close() {
    one.reset();
    other.reset();
  }

  private List<String> agreed(WebRtcClient client, String codecs) {
    List<String> names = new ArrayList<>();
    List<String> counters = new ArrayList<>();
    for (AgreedStream stream : facing(client).media()) {
      if (!stream.sending().isEmpty()) {
        boolean data = stream.media().orElseThrow().equals("application");
        String name = data ? "data" : stream.sending().get(0).encoding();
        names.add(name);
        counters.add(client + " " + (data ? "-" : stream.mid().orElseThrow()) + " " + name);
      }
    }
    assertEquals(codecs, String.join(",", names), "what we agreed to send to " + client);
    return counters;
  }

  private Map<String, Integer> counters() {
    Map<String, Integer> all = new TreeMap<>();
    for (WebRtcClient client : List.of(one, other)) {
      client.received().forEach((flow, count) -> all.put(client + " " + flow, count));
    }
    return all;
  }

  private Party party(WebRtcClient client, Description local) {
    return facing.computeIfAbsent(client, unused -> new Party(local)).local(local);
  }
}
