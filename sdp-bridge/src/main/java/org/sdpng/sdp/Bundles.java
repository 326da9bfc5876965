package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Group;
import org.sdpng.vocabulary.Groups;

/** Which streams of a description share a transport (RFC 9143). */
final class Bundles {
  private final List<List<MediaDescription>> groups = new ArrayList<>();
  private final Map<MediaDescription, MediaDescription> tagged = new IdentityHashMap<>();

  /** A stream that two groups name counts in the first, and a disabled one in none. */
  Bundles(SessionDescription session) {
    Map<String, MediaDescription> free = byMid(session);
    for (Group group : session.all(Attributes.GROUP)) {
      List<MediaDescription> members = new ArrayList<>();
      for (String mid : isBundle(group) ? group.mids() : List.<String>of()) {
        MediaDescription member = free.remove(mid);
        if (member != null && !member.isDisabled()) {
          members.add(member);
          tagged.put(member, members.get(0));
        }
      }
      if (!members.isEmpty()) {
        groups.add(members);
      }
    }
  }

  static boolean isBundle(Group group) {
    return group.semantics().equalsIgnoreCase(Groups.BUNDLE);
  }

  /** Returns the first stream that has each mid. */
  static Map<String, MediaDescription> byMid(SessionDescription session) {
    Map<String, MediaDescription> streams = new HashMap<>();
    for (MediaDescription media : session.media()) {
      media.first(Attributes.MID).ifPresent(mid -> streams.putIfAbsent(mid, media));
    }
    return streams;
  }

  /** Returns the members of each bundle, with the tagged one first. */
  List<List<MediaDescription>> groups() {
    return groups;
  }

  /** Returns the tagged section of a stream's bundle, or else the stream itself. */
  MediaDescription tagged(MediaDescription media) {
    return tagged.getOrDefault(media, media);
  }

  /**
   * Returns whether a line, well-formed or not, is in effect for a stream: its own, the session's,
   * or its tagged section's.
   */
  boolean states(MediaDescription media, AttributeType<?> type) {
    String name = type.name();
    return !media.holder(name).named(name).isEmpty() || !tagged(media).named(name).isEmpty();
  }
}
