package org.sdpng.negotiation.offeranswer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Names;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.vocabulary.Elements;

/**
 * One {@code m=} section of an offer.
 *
 * @param own the local component that fills it, or null if the local description no longer has one
 * @param sent what stood in its place in our last agreed description, or null if the place is new
 * @param continued the same, if that stream is still running and this one carries it on; else null
 * @param mid its mid, or null
 * @param firstUse whether the component fills no earlier slot
 */
record Slot(
    @Nullable MediaStream own,
    @Nullable MediaStream sent,
    @Nullable MediaStream continued,
    @Nullable String mid,
    boolean firstUse) {
  /**
   * Keeps each stream in its place, puts new ones where an old one has ended, and the rest last
   * (RFC 3264 section 8).
   */
  static List<Slot> arrange(Local local, History history) {
    Session previous = history.inForce();
    List<MediaStream> earlier = previous == null ? List.of() : previous.streams();
    Map<Integer, MediaStream> pairs =
        previous == null ? Map.of() : Continuity.all(previous, local.session);
    Set<MediaStream> placed = new HashSet<>(pairs.values());
    Deque<MediaStream> added = new ArrayDeque<>();
    Map<String, MediaStream> sharable = new HashMap<>();
    for (MediaStream own : local.session.streams()) {
      if (own.bundle() >= 0 && placed.contains(own) && !local.isOff(own)) {
        sharable.putIfAbsent(own.media(), own);
      }
      if (!placed.contains(own) && (previous == null || !local.isOff(own))) {
        added.add(own);
      }
    }
    Names mids = new Names();
    earlier.stream().map(MediaStream::mid).filter(Objects::nonNull).forEach(mids::claim);
    List<Slot> slots = new ArrayList<>();
    for (MediaStream sent : earlier) {
      MediaStream own = pairs.get(sent.position());
      MediaStream other =
          history.remote() == null ? null : history.remote().stream(sent.position());
      boolean running = sent.isLive() && (other == null || other.isLive());
      if (running) {
        MediaStream shared = own == null && wasShared(sent) ? sharable.get(sent.media()) : null;
        slots.add(new Slot(own != null ? own : shared, sent, sent, sent.mid(), own != null));
      } else if ((own == null || local.isOff(own)) && !added.isEmpty()) {
        MediaStream fresh = added.remove();
        slots.add(new Slot(fresh, sent, null, freshMid(fresh, mids), true));
      } else {
        slots.add(
            new Slot(
                own,
                sent,
                null,
                sent.mid() != null || own == null ? sent.mid() : freshMid(own, mids),
                true));
      }
    }
    for (MediaStream own : added) {
      slots.add(new Slot(own, null, null, freshMid(own, mids), true));
    }
    return slots;
  }

  /**
   * A bundled stream without sources of its own was served by a component that also serves another.
   */
  private static boolean wasShared(MediaStream sent) {
    Endpoint endpoint = sent.endpoint();
    return sent.bundle() >= 0
        && endpoint != null
        && !endpoint.has(Elements.MSID)
        && !endpoint.has(Elements.SSRC);
  }

  private static @Nullable String freshMid(MediaStream own, Names mids) {
    return own.mid() == null ? null : mids.claim(own.mid());
  }

  /** Returns the stream whose protocol and format stand in the slot when it is switched off. */
  MediaStream shown() {
    return Objects.requireNonNull(sent != null ? sent : own);
  }

  /** Returns the component's name: the one that the session knows it by, if it has one. */
  String name() {
    return own == null || (sent != null && sent.media().equals(own.media()))
        ? shown().name()
        : own.name();
  }
}
