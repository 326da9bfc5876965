package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.TransportAddress;

/** The messages of one call, and the offers among them. */
public final class Conversation {
  public final String id;
  public final List<Sighting> sightings = new ArrayList<>();
  public final List<PairedOffer> offers = new ArrayList<>(2);

  /** The offers that were turned down for their media, whether or not they had an early answer. */
  public final List<PairedOffer> refusals = new ArrayList<>(0);

  /** Responses with a description whose request the input lacks. */
  public final List<Sighting> orphans = new ArrayList<>(0);

  /** The last failure of an INVITE, in a call that no INVITE has set up. */
  public @Nullable Sighting failure;

  /** Whether a message could be read only after RTP that came later had been counted. */
  public boolean readLate;

  /** Where its descriptions ask for media. */
  public final Set<TransportAddress> addresses = new HashSet<>(4);

  /** The sender and the receiver of each description that has no SIP head to name them. */
  final Map<Sighting, List<String>> parties = new IdentityHashMap<>(0);

  /** The bodies by their text. */
  final Map<String, Body> bodies = new HashMap<>(4);

  Conversation(String id) {
    this.id = id;
  }

  /** Returns the names of a message's sender and receiver. */
  public List<String> parties(Sighting sighting) {
    SipHead head = sighting.sip();
    if (head == null) {
      return parties.getOrDefault(sighting, List.of("party 1", "party 2"));
    }
    List<String> names = List.of(head.from(), head.to());
    if (head.from().equals(head.to()) || names.contains("")) {
      boolean fromCaller = head.fromTag().equals(sightings.get(0).head().fromTag());
      names = fromCaller ? List.of("caller", "callee") : List.of("callee", "caller");
    }
    return head.isRequest() ? names : List.of(names.get(1), names.get(0));
  }

  /** Returns a sighting whose bodies are the call's earlier ones, where they have the same text. */
  Sighting withKnownBodies(Sighting sighting) {
    return sighting.bodies().isEmpty()
        ? sighting
        : sighting.withBodies(
            sighting.bodies().stream()
                .map(body -> bodies.computeIfAbsent(body.content(), text -> body))
                .toList());
  }
}
