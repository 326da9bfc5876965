package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sdpng.Limits;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.Trace;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.pairing.CallCollector;
import org.sdpng.calls.pairing.Conversation;
import org.sdpng.calls.rtp.RtpCounter;
import org.sdpng.negotiation.AnswerChecker;

/** Numbers the descriptions of one input, and judges its calls. */
public final class TraceDiagnosis {
  final Limits limits;
  final AnswerChecker checker;
  final RtpCounter counter;
  final PeerProfiles peers;

  private final List<Conversation> calls;
  private final Map<String, Conversation> byId = new HashMap<>();
  private final Map<Body, TracedDescription> numbered = new IdentityHashMap<>();
  private final List<TracedDescription> descriptions = new ArrayList<>();

  public TraceDiagnosis(
      CallCollector collector, RtpCounter counter, AnswerChecker checker, Limits limits) {
    this.limits = limits;
    this.checker = checker;
    this.counter = counter;
    this.calls = collector.finish();
    this.peers = new PeerProfiles(calls, limits);
    calls.forEach(call -> byId.put(call.id, call));
    for (Sighting sighting : collector.sightings()) {
      for (Body body : sighting.bodies()) {
        if (!numbered.containsKey(body)) {
          Location location =
              body.firstLine() > 0
                  ? new Location(Location.Unit.LINE, body.firstLine())
                  : sighting.location();
          descriptions.add(new TracedDescription(descriptions.size() + 1, location, body.input()));
          numbered.put(body, descriptions.get(descriptions.size() - 1));
        }
      }
    }
  }

  public List<TracedDescription> descriptions() {
    return descriptions;
  }

  public Trace trace() {
    return new Trace(
        descriptions, calls.stream().map(call -> new CallDiagnosis(call, this).call()).toList());
  }

  TracedDescription numbered(Body body) {
    return Objects.requireNonNull(numbered.get(body));
  }

  /** Returns whether a description of a call asks for media at an address. */
  boolean names(String callId, TransportAddress address) {
    Conversation call = byId.get(callId);
    return call != null && call.addresses.contains(address);
  }
}
