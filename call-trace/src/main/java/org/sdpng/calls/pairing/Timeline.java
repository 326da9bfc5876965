package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.SipHead;

/** Works out which exchange follows which, and from when to when each was in force. */
final class Timeline {
  private Timeline() {}

  /**
   * Fills in the places and the neighbours of a call's exchanges.
   *
   * @param confirmed when each dialog was confirmed
   */
  static void arrange(Conversation call, Map<String, Long> confirmed) {
    Map<List<Object>, List<PairedOffer>> exchanges = new LinkedHashMap<>();
    call.offers.stream()
        .filter(offer -> offer.answer != null && offer.effective)
        .sorted(Comparator.comparingLong(offer -> offer.answered().order()))
        .forEach(
            offer ->
                exchanges
                    .computeIfAbsent(
                        List.of(offer.dialog, offer.transaction, revision(offer)),
                        key -> new ArrayList<>(1))
                    .add(offer));
    long setUp =
        confirmed.values().stream().mapToLong(Long::longValue).min().orElse(PairedOffer.NEVER);
    Map<String, List<PairedOffer>> latest = new HashMap<>();
    Map<String, String> firstOfferer = new HashMap<>();
    for (List<PairedOffer> hops : exchanges.values()) {
      PairedOffer first = hops.get(0);
      long offeredAt = hops.stream().mapToLong(hop -> hop.offer.order()).min().orElseThrow();
      int outward =
          firstOfferer.computeIfAbsent(first.dialog, dialog -> first.offerer).equals(first.offerer)
              ? 1
              : -1;
      hops.sort(Comparator.comparingInt(hop -> hop.depth * outward));
      List<PairedOffer> before = latest.getOrDefault(first.dialog, List.of());
      for (int i = 0; i < hops.size(); i++) {
        PairedOffer hop = hops.get(i);
        hop.hops = hops;
        hop.offeredAt = offeredAt;
        hop.answeredAt = first.answered().order();
        hop.confirmedAt = confirmed.getOrDefault(hop.dialog, PairedOffer.NEVER);
        hop.previous = before.size() == hops.size() ? before.get(i) : null;
        if (hop.confirmedAt == PairedOffer.NEVER
            && setUp != PairedOffer.NEVER
            && setUp > hop.answeredAt) {
          hop.doubt = "another fork took the call, so this concerns early media only";
          hop.endedAt = setUp;
        }
      }
      for (PairedOffer earlier : before) {
        earlier.unsettledAt = first.changedFrom == null ? offeredAt : first.answeredAt;
        earlier.endedAt = Math.min(earlier.endedAt, first.answeredAt);
      }
      latest.put(first.dialog, hops);
    }
    latest.values().forEach(hops -> end(call, hops));
  }

  private static int revision(PairedOffer offer) {
    int count = 0;
    for (PairedOffer earlier = offer.changedFrom; earlier != null; earlier = earlier.changedFrom) {
      count++;
    }
    return count;
  }

  /** The last exchange of a dialog lasts until its BYE is answered, or its INVITE fails. */
  private static void end(Conversation call, List<PairedOffer> hops) {
    PairedOffer first = hops.get(0);
    long unsettledAt = PairedOffer.NEVER;
    long endedAt =
        call.failure != null && call.failure.order() > first.answeredAt
            ? call.failure.order()
            : PairedOffer.NEVER;
    for (Sighting sighting : call.sightings) {
      SipHead head = sighting.sip();
      if (head == null
          || sighting.order() <= first.answeredAt
          || !head.dialog().equals(first.dialog)) {
        continue;
      }
      // A request whose body is not in the input may have changed anything.
      if (head.method().equals("BYE") || sighting.bodyUnseen() || call.orphans.contains(sighting)) {
        unsettledAt = Math.min(unsettledAt, sighting.order());
      }
      if (head.method().equals("BYE")) {
        endedAt = sighting.order();
        if (head.isSuccess()) {
          break;
        }
      }
    }
    for (PairedOffer hop : hops) {
      hop.endedAt = Math.min(hop.endedAt, endedAt);
      hop.unsettledAt = Math.min(unsettledAt, hop.endedAt);
    }
  }
}
