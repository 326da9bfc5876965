package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.rtp.RtpCounter;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;

/**
 * Keeps what the readers find until the input ends, and tells the counter of RTP where calls want
 * media.
 */
public final class CallCollector implements Consumer<Sighting> {
  /** How many messages back a retransmitted one is looked for. */
  private static final int RECENT = 64;

  private static final int MOST_ADDRESSES = 512;
  private static final Set<String> OF_A_CALL =
      Set.of("INVITE", "ACK", "PRACK", "UPDATE", "CANCEL", "BYE");

  private final Limits limits;
  private final RtpCounter counter;
  private final Omissions omissions;
  private final Map<String, Conversation> calls = new LinkedHashMap<>();

  /** The calls that hold no description yet, the oldest first. They make room for others. */
  private final Set<String> empty = new LinkedHashSet<>();

  private final List<Sighting> bare = new ArrayList<>();
  private final List<Sighting> described = new ArrayList<>();

  public CallCollector(Limits limits, RtpCounter counter, Omissions omissions) {
    this.limits = limits;
    this.counter = counter;
    this.omissions = omissions;
  }

  @Override
  public void accept(Sighting sighting) {
    SipHead head = sighting.sip();
    if (head == null) {
      if (hasRoom(sighting)) {
        bare.add(sighting);
      }
      return;
    }
    Conversation call = calls.get(head.callId());
    if (sighting.bodies().isEmpty()
        && !(call == null ? head.method().equals("INVITE") : OF_A_CALL.contains(head.method()))) {
      return;
    }
    if (call == null) {
      if (!hasRoom(sighting)) {
        return;
      }
      call = new Conversation(head.callId());
      calls.put(call.id, call);
      empty.add(call.id);
    }
    if (call.sightings.size() >= limits.get(Limit.CALL_MESSAGES)) {
      call.readLate = true;
      omissions.overLimit(
          Limit.CALL_MESSAGES,
          limits,
          "a message of a long call was left out",
          sighting.location());
    } else {
      add(call, call.withKnownBodies(sighting));
    }
  }

  /** Ends the input, and returns the calls in the order in which they began. */
  public List<Conversation> finish() {
    List<Conversation> all = new ArrayList<>();
    for (Conversation call : calls.values()) {
      if (call.sightings.stream().anyMatch(sighting -> sighting.body() != null)) {
        call.sightings.sort(Comparator.comparingLong(Sighting::order));
        described.addAll(call.sightings);
        new SipPairing(call).pair();
        all.add(call);
      }
    }
    if (!bare.isEmpty()) {
      bare.sort(Comparator.comparingLong(Sighting::order));
      all.addAll(new BareRuns(limits, all, described).sort(bare));
    }
    all.sort(Comparator.comparingLong(call -> call.sightings.get(0).order()));
    described.sort(Comparator.comparingLong(Sighting::order));
    return all;
  }

  /** Returns every message that was kept, in order, once the input has ended. */
  public List<Sighting> sightings() {
    return described;
  }

  private boolean hasRoom(Sighting sighting) {
    if (calls.size() + bare.size() < limits.get(Limit.OPEN_CALLS)) {
      return true;
    }
    if (empty.isEmpty()) {
      omissions.overLimit(
          Limit.OPEN_CALLS,
          limits,
          "a message of a further call was left out",
          sighting.location());
      return false;
    }
    String oldest = empty.iterator().next();
    empty.remove(oldest);
    calls.remove(oldest);
    return true;
  }

  private void add(Conversation call, Sighting sighting) {
    for (int i = call.sightings.size() - 1; i >= Math.max(0, call.sightings.size() - RECENT); i--) {
      Sighting earlier = call.sightings.get(i);
      if (!earlier.title().equals(sighting.title())
          || !earlier.head().equals(sighting.head())
          || !isSameHop(earlier.route(), sighting.route())) {
        continue;
      }
      if (earlier.bodies().equals(sighting.bodies()) || isPartial(sighting)) {
        return;
      }
      if (isPartial(earlier)) {
        call.sightings.remove(i);
        break;
      }
    }
    call.sightings.add(sighting);
    call.readLate |= sighting.order() < counter.lastFrame();
    Body body = sighting.body();
    if (body != null) {
      empty.remove(call.id);
      claim(call, sighting, body);
    }
    call.addresses.forEach(counter::divide);
  }

  private void claim(Conversation call, Sighting sighting, Body body) {
    boolean negotiated =
        sighting.location().unit() == Location.Unit.FRAME
            && sighting.head().status() < 300
            && OF_A_CALL.contains(sighting.head().method());
    SessionDescription sdp = negotiated ? body.sdp(limits) : null;
    for (MediaDescription media : sdp == null ? List.<MediaDescription>of() : sdp.media()) {
      for (TransportAddress address : MediaAddresses.all(media)) {
        if (call.addresses.size() < MOST_ADDRESSES || call.addresses.contains(address)) {
          call.addresses.add(address);
          counter.claim(address, call.id);
        } else {
          call.readLate = true;
        }
      }
    }
  }

  /** A log may show one message twice, and name its ends only once. */
  private static boolean isSameHop(Route one, Route other) {
    return one.equals(other) || one.equals(Route.UNKNOWN) || other.equals(Route.UNKNOWN);
  }

  private static boolean isPartial(Sighting sighting) {
    return sighting.bodyUnseen()
        || sighting.bodies().stream().anyMatch(body -> body.wholeness() != Body.Wholeness.WHOLE);
  }
}
