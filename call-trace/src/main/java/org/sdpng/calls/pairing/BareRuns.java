package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Location;

/**
 * Sorts the descriptions that have no SIP message into calls: by what the log ties them to, and
 * else by origin.
 */
final class BareRuns {
  private final Limits limits;
  private final List<Sighting> kept;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Body> sipBodies = new HashMap<>();
  private final Set<String> sipParties = new HashSet<>();
  private final List<BarePairing> runs = new ArrayList<>();
  private final Map<String, BarePairing> byGroup = new HashMap<>();
  private final Map<String, BarePairing> bySession = new HashMap<>();
  private @Nullable BarePairing latest;
  private int unnamed;

  /**
   * Prepares for the descriptions beside some SIP calls.
   *
   * @param kept where each sighting is added, with the body by which it is numbered
   */
  BareRuns(Limits limits, List<Conversation> sipCalls, List<Sighting> kept) {
    this.limits = limits;
    this.kept = kept;
    for (Conversation call : sipCalls) {
      ids.add(call.id);
      call.bodies.forEach(sipBodies::putIfAbsent);
      call.bodies.values().forEach(body -> sipParties.add(Author.of(body.sdp(limits)).party()));
    }
  }

  List<Conversation> sort(List<Sighting> bare) {
    Map<String, Long> sizes =
        bare.stream()
            .collect(
                Collectors.groupingBy(sighting -> sighting.label().group(), Collectors.counting()));
    for (Sighting sighting : bare) {
      Body body = sighting.body();
      String group = sighting.label().group();
      Author author = Author.of(body == null ? null : body.sdp(limits));
      if (body == null) {
        BarePairing run = group.isEmpty() ? latest : byGroup.get(group);
        if (run != null) {
          run.refuse(sighting);
        }
      } else if (sighting.location().unit() == Location.Unit.LINE
          && sipParties.contains(author.party())) {
        // The program logs once more, or in its own spelling, what a message of a call holds.
        kept.add(sighting.withBodies(List.of(sipBodies.getOrDefault(body.content(), body))));
      } else {
        // A name in a log that no other description has may be that of a thread or a request.
        boolean grouped =
            !group.isEmpty()
                && (sizes.getOrDefault(group, 0L) > 1
                    || sighting.location().unit() == Location.Unit.FRAME);
        BarePairing run = grouped ? ofGroup(group) : byOrigin(sighting, author);
        Sighting known = run.call.withKnownBodies(sighting);
        kept.add(known);
        run.add(known, author);
      }
    }
    return runs.stream().map(BarePairing::finish).toList();
  }

  private BarePairing ofGroup(String group) {
    BarePairing run = byGroup.get(group);
    if (run == null || isFull(run)) {
      run = begin(group);
      byGroup.put(group, run);
    }
    return run;
  }

  private BarePairing byOrigin(Sighting sighting, Author author) {
    BarePairing run = bySession.get(author.session());
    if (run == null && latest != null && latest.expects(sighting.label(), author)) {
      run = latest;
    }
    if (run == null || isFull(run)) {
      run = begin(sighting.label().group());
    }
    bySession.put(author.session(), run);
    latest = run;
    return run;
  }

  private boolean isFull(BarePairing run) {
    return run.call.sightings.size() >= limits.get(Limit.CALL_MESSAGES);
  }

  private BarePairing begin(String name) {
    String id = name;
    while (id.isEmpty() || !ids.add(id)) {
      id = (name.isEmpty() ? "call" : name) + "-" + ++unnamed;
    }
    runs.add(new BarePairing(new Conversation(id)));
    return runs.get(runs.size() - 1);
  }
}
