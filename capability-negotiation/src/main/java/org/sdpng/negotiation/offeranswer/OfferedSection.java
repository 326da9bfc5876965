package org.sdpng.negotiation.offeranswer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.rules.SourceRule;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;
import org.sdpng.view.UniqueNames;

/**
 * One {@code m=} section of an offer.
 *
 * @param own the local component that fills it, or null if the local description no longer has one
 * @param sent what stood in its place in our last agreed description, or null if the place is new
 * @param continued the same, if that stream is still running and this one carries it on; else null
 * @param mid its mid, or null
 * @param firstUse whether the component fills no earlier section
 */
record OfferedSection(
    @Nullable MediaStream own,
    @Nullable MediaStream sent,
    @Nullable MediaStream continued,
    @Nullable String mid,
    boolean firstUse) {
  /**
   * Keeps each stream in its place, puts new ones where an old one has ended, and the rest last
   * (RFC 3264 section 8).
   */
  static List<OfferedSection> arrange(Local local, History history) {
    Session previous = history.inForce();
    List<MediaStream> earlier = previous == null ? List.of() : previous.streams();
    Map<Integer, MediaStream> pairs =
        previous == null ? Map.of() : Continuity.all(previous, local.session);
    Set<MediaStream> placed = new HashSet<>(pairs.values());
    // Firefox refuses audio or video in the place of a data section, so each kind keeps to its own.
    Map<String, Deque<MediaStream>> byKind = new HashMap<>();
    Set<MediaStream> added = new LinkedHashSet<>();
    Map<String, MediaStream> sharable = new HashMap<>();
    for (MediaStream own : local.session.streams()) {
      if (BundleRule.allows(local.session, own) && placed.contains(own) && !local.isOff(own)) {
        sharable.putIfAbsent(own.media(), own);
      }
      if (!placed.contains(own) && (previous == null || !local.isOff(own))) {
        added.add(own);
        byKind.computeIfAbsent(kind(own), unused -> new ArrayDeque<>()).add(own);
      }
    }
    UniqueNames mids = new UniqueNames();
    history.mids().forEach(mids::claim);
    boolean bundling = previous != null && !previous.bundles().isEmpty();
    List<OfferedSection> sections = new ArrayList<>();
    for (MediaStream sent : earlier) {
      MediaStream own = pairs.get(sent.position());
      Deque<MediaStream> waiting = byKind.getOrDefault(kind(sent), new ArrayDeque<>(0));
      if (history.running(sent.position()) != null) {
        MediaStream shared = own == null && wasShared(sent) ? sharable.get(sent.media()) : null;
        sections.add(
            new OfferedSection(own != null ? own : shared, sent, sent, sent.mid(), own != null));
      } else if ((own == null || local.isOff(own)) && !waiting.isEmpty()) {
        MediaStream fresh = waiting.remove();
        added.remove(fresh);
        sections.add(
            new OfferedSection(fresh, sent, null, freshMid(fresh, local, bundling, mids), true));
      } else {
        // A WebRTC section that comes back is a new one, and needs a new mid (RFC 8829 section
        // 5.2.2).
        boolean anew =
            own != null
                && !local.isOff(own)
                && (sent.mid() == null
                    || (own.transport() != null && RuleTable.isWebRtc(own.transport())));
        sections.add(
            new OfferedSection(
                own,
                sent,
                null,
                own != null && anew ? freshMid(own, local, bundling, mids) : sent.mid(),
                true));
      }
    }
    for (MediaStream own : added) {
      sections.add(new OfferedSection(own, null, null, freshMid(own, local, bundling, mids), true));
    }
    return sections;
  }

  private static String kind(MediaStream stream) {
    return stream.hasDirection() ? "media" : "data";
  }

  /**
   * A bundled stream without sources of its own was served by a component that also serves another.
   */
  private static boolean wasShared(MediaStream sent) {
    Transport end = sent.transport();
    return sent.bundle() >= 0 && end != null && !SourceRule.hasSources(end);
  }

  private static @Nullable String freshMid(
      MediaStream own, Local local, boolean bundling, UniqueNames mids) {
    return own.mid() != null
        ? mids.claim(own.mid())
        : bundling && BundleRule.allows(local.session, own)
            ? mids.claim(UniqueNames.slug(own.media(), "mid"))
            : null;
  }

  /** Returns the stream whose protocol and format stand in the section when it is switched off. */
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
