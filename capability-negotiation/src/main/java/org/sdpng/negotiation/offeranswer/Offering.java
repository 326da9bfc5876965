package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;

/**
 * Makes an offer from the local description, keeping to what the call has agreed so far. Used once,
 * by one thread.
 */
public final class Offering {
  private final Local local;
  private final Policy policy;
  private final History history;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<Integer, Numbering> bundleNumbering = new HashMap<>();

  private Offering(Local local, Policy policy, History history) {
    this.local = local;
    this.policy = policy;
    this.history = history;
  }

  /** Returns a first offer, or the next one. */
  public static Description offer(Local local, Policy policy, History history) {
    Offering offering = new Offering(local, policy, history);
    offering.slots.addAll(Slot.arrange(local, history));
    return offering.compose();
  }

  private Description compose() {
    Composer composer = new Composer(local, local.endpointName);
    List<String> names = slots.stream().map(slot -> composer.reserve(slot.name())).toList();
    Map<String, List<String>> mids = new HashMap<>();
    Map<Integer, Slot> carriers = new HashMap<>();
    Map<String, Slot> firstSlots = new HashMap<>();
    for (Slot slot : slots) {
      MediaStream own = slot.own();
      if (own != null && own.mid() != null) {
        firstSlots.putIfAbsent(own.mid(), slot);
      }
      if (own != null
          && own.isLive()
          && !local.isOff(own)
          && own.mid() != null
          && slot.mid() != null) {
        mids.computeIfAbsent(own.mid(), unused -> new ArrayList<>()).add(slot.mid());
        if (own.bundle() >= 0) {
          remember(
              slot,
              bundleNumbering.computeIfAbsent(
                  own.bundle(), unused -> new Numbering(local.settings.limits())));
        }
      }
    }
    // The first of a group carries it, unless that stream is gone.
    for (int bundle = 0; bundle < local.session.bundles().size(); bundle++) {
      for (String mid : local.session.bundles().get(bundle)) {
        Slot first = mids.containsKey(mid) ? firstSlots.get(mid) : null;
        if (first != null) {
          carriers.put(bundle, first);
          break;
        }
      }
    }
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      MediaStream own = slot.own();
      composer.begin(names.get(i));
      if (own == null || local.isOff(own)) {
        composer.addRefusal(slot.shown(), slot.mid());
        composer.end(slot.shown().component().media(), Status.UNUSED);
      } else {
        composer.end(
            own.component().media(),
            add(slot, own, carriers.getOrDefault(own.bundle(), slot), composer));
      }
    }
    Session previous = history.inForce();
    boolean unbounded = local.header.timing().equals(Header.UNBOUNDED);
    Header header =
        previous != null && unbounded
            ? local.header.withTiming(previous.header().timing())
            : local.header;
    List<Feature> session =
        SessionLevel.offer(local, !slots.isEmpty(), mid -> mids.getOrDefault(mid, List.of()));
    return Revision.number(
        composer.finish(header, session, composer.constraints()),
        header,
        history.lastSent(),
        local.settings);
  }

  private Map<String, Choice> earlierTypes(Slot slot) {
    return slot.continued() == null
        ? Map.of()
        : history.payloadTypes().get(slot.continued().position());
  }

  private void remember(Slot slot, Numbering numbering) {
    numbering.remember(
        earlierTypes(slot), slot.continued() == null ? null : slot.continued().endpoint());
  }

  private String add(Slot slot, MediaStream own, Slot carrier, Composer composer) {
    Endpoint first = own.endpoint();
    if (!own.isLive() || (first != null && first.port() < 0)) {
      own.choices().forEach(choice -> composer.addPlaceholder(choice, slot.mid(), true));
      return Status.AVAILABLE;
    }
    Numbering numbering = bundleNumbering.get(own.bundle());
    if (numbering == null) {
      numbering = new Numbering(local.settings.limits());
      remember(slot, numbering);
    }
    List<Choice> live =
        own.choices().stream().filter(choice -> own.isLive(choice) && !choice.isOrphan()).toList();
    Map<Choice, String> numbers = numbering.number(own, live, earlierTypes(slot));
    String status = own.direction(policy.hold()).status();
    Endpoint last = null;
    List<Feature> parameters = List.of();
    for (Choice choice : live) {
      Endpoint endpoint = own.endpoint(choice);
      if (endpoint != null && endpoint != last) {
        last = endpoint;
        List<Feature> next =
            OfferedTransport.of(slot, endpoint, carrierOf(slot, carrier), numbering);
        parameters = next.equals(parameters) ? parameters : next;
      }
      composer.add(choice, status, numbers.get(choice), choice.reference(numbers::get), parameters);
    }
    own.choices().stream().filter(choice -> !own.isLive(choice)).forEach(composer::addAvailable);
    return status;
  }

  /**
   * Returns the end that a stream shares with the rest of its bundle, or null if it is offered on
   * its own.
   */
  private @Nullable Endpoint carrierOf(Slot slot, Slot carrier) {
    MediaStream own = Objects.requireNonNull(carrier.own());
    if (slot == carrier) {
      return own.isBundleOnly() ? local.anchor(own) : null;
    }
    return isEstablished(slot) && isEstablished(carrier)
        ? (own.isBundleOnly() ? local.anchor(own) : own.endpoint())
        : null;
  }

  /** Returns whether both sides have agreed that a stream is bundled (RFC 9143 section 7.5). */
  private boolean isEstablished(Slot slot) {
    MediaStream sent = slot.continued();
    Session ours = history.inForce();
    Session theirs = history.remote();
    if (sent == null || ours == null || sent.bundle() < 0) {
      return false;
    }
    if (theirs != null) {
      MediaStream other = theirs.stream(sent.position());
      return other != null && other.bundle() >= 0;
    }
    // With only our own last description to go by, a shared port tells.
    Endpoint endpoint = sent.endpoint();
    Endpoint first = ours.firstOfBundle(sent).endpoint();
    return endpoint != null
        && first != null
        && (endpoint.port() == first.port() || endpoint.isPlaceholder());
  }
}
