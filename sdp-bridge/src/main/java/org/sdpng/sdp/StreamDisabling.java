package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Namespace;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Group;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Switches streams off, as the {@code disable-media} step does. */
final class StreamDisabling {
  private StreamDisabling() {}

  /**
   * Gives the streams at some indexes port 0, and takes them out of their BUNDLE groups. Under RTSP
   * port 0 means nothing (RFC 7826 appendix D.1.2), so there they are removed.
   */
  static SessionDescription apply(SessionDescription session, Set<Integer> indexes) {
    boolean removed = session.isControlled();
    Set<String> mids = new HashSet<>();
    indexes.forEach(index -> session.media().get(index).first(Attributes.MID).ifPresent(mids::add));
    Map<String, MediaDescription> donors = removed ? Map.of() : donors(session, mids);
    List<MediaDescription> streams = new ArrayList<>();
    for (int index = 0; index < session.media().size(); index++) {
      MediaDescription media = session.media().get(index);
      MediaDescription donor = media.first(Attributes.MID).map(donors::get).orElse(null);
      if (!indexes.contains(index)) {
        streams.add(
            donor != null && media.has(Attributes.BUNDLE_ONLY) ? takeOver(media, donor) : media);
      } else if (!removed) {
        streams.add(unbundled(media.port() == 0 ? media : media.withPort(0)));
      }
    }
    return session.rewritten(LineChange.ofAttributes(line -> group(line, mids, removed)), streams);
  }

  /** A group's first stream owns the transport (RFC 9143 section 7.5.3), and hands it on. */
  private static Map<String, MediaDescription> donors(
      SessionDescription session, Set<String> leaving) {
    Map<String, MediaDescription> streams = Bundles.byMid(session);
    Map<String, MediaDescription> donors = new HashMap<>();
    for (Group group : session.all(Attributes.GROUP)) {
      String first = group.mids().isEmpty() ? "" : group.mids().get(0);
      MediaDescription donor = streams.get(first);
      if (Bundles.isBundle(group) && leaving.contains(first) && donor != null && donor.port() > 0) {
        group.mids().stream()
            .filter(mid -> !leaving.contains(mid))
            .findFirst()
            .ifPresent(next -> donors.put(next, donor));
      }
    }
    return donors;
  }

  private static MediaDescription takeOver(MediaDescription heir, MediaDescription donor) {
    MediaDescription next = unbundled(heir).withPort(donor.port());
    if (!donor.connections().isEmpty() && !donor.connections().equals(heir.connections())) {
      next = next.withConnection(donor.connections().get(0));
    }
    List<String> lines = new ArrayList<>();
    for (Attribute attribute : donor.attributes()) {
      KnownAttribute row = Vocabulary.named(attribute.name());
      if (row != null && isShared(row, heir) && heir.named(row.name()).isEmpty()) {
        lines.add(Edits.line(attribute));
      }
    }
    return next.edit(line -> false, lines);
  }

  private static boolean isShared(KnownAttribute row, MediaDescription heir) {
    boolean forRtp = row.element().getNamespaceURI().equals(Namespace.RTP.uri());
    return (row.is(Trait.BUNDLE_TRANSPORT) || row.is(Trait.BUNDLE_IDENTICAL))
        && (!forRtp || Protocols.isRtp(heir.protocol()));
  }

  private static MediaDescription unbundled(MediaDescription media) {
    return media.withoutAttributes(line -> Attributes.BUNDLE_ONLY.read(line).isPresent());
  }

  private static @Nullable Attribute group(Attribute line, Set<String> mids, boolean anyKind) {
    Group group = Attributes.GROUP.read(line).orElse(null);
    if (group == null || !(anyKind || Bundles.isBundle(group))) {
      return line;
    }
    List<String> left = group.mids().stream().filter(mid -> !mids.contains(mid)).toList();
    if (left.size() == group.mids().size()) {
      return line;
    }
    return left.isEmpty() ? null : Attributes.GROUP.of(new Group(group.semantics(), left));
  }
}
