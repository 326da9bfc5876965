package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.Protocols;

/** Decides which payload types go when codecs are removed, as the {@code drop-codecs} step does. */
final class CodecRemoval {
  /** What a format is good for, the least first. */
  private enum Use {
    NONE,
    REPAIR,
    SIGNALS,
    MEDIA
  }

  private final Predicate<Codec> unwanted;

  /** Whether all that is not asked for goes. Then rtx and RED stay with what they protect. */
  private final boolean exclusive;

  CodecRemoval(Predicate<Codec> unwanted, boolean exclusive) {
    this.unwanted = unwanted;
    this.exclusive = exclusive;
  }

  /** An {@code m=} line needs a format, so a stream with none of use keeps all and is disabled. */
  SessionDescription from(SessionDescription session) {
    Map<String, Set<Integer>> byMedia = new HashMap<>();
    Map<String, Set<Integer>> byMid = new HashMap<>();
    List<Set<Integer>> lost = new ArrayList<>();
    Set<Integer> emptied = new HashSet<>();
    Set<Integer> extinct = new HashSet<>();
    Set<Integer> alive = new HashSet<>();
    for (MediaDescription media : session.media()) {
      // A stream of nothing but repair formats serves another (RFC 4588 section 8.7).
      Set<Integer> gone =
          use(media, Set.of()) != Use.REPAIR
              ? gone(List.of(media))
              : new HashSet<>(byMedia.computeIfAbsent(media.media(), type -> gone(session, type)));
      gone.retainAll(payloadTypes(media));
      media.first(Attributes.MID).ifPresent(mid -> byMid.putIfAbsent(mid, gone));
      boolean empty = use(media, gone) != use(media, Set.of());
      if (empty) {
        emptied.add(lost.size());
      }
      Set<Integer> own = empty ? Set.of() : gone;
      lost.add(own);
      extinct.addAll(own);
      payloadTypes(media).stream().filter(type -> !own.contains(type)).forEach(alive::add);
    }
    extinct.removeAll(alive);
    Map<Integer, Attribute> shared = FormatLoss.capabilities(session);
    List<MediaDescription> streams = new ArrayList<>();
    for (MediaDescription media : session.media()) {
      streams.add(without(media, shared, lost.get(streams.size()), byMid));
    }
    FormatLoss loss = new FormatLoss(session, shared, extinct, byMid, this::isUnwantedCapability);
    SessionDescription left = session.rewritten(LineChange.ofAttributes(loss::follow), streams);
    return emptied.isEmpty() ? left : StreamDisabling.apply(left, emptied);
  }

  MediaDescription from(MediaDescription media) {
    Set<Integer> gone = gone(List.of(media));
    if (use(media, gone) != use(media, Set.of())) {
      throw new SdpngException(
          "invalid-value",
          "this stream would have no codec left that carries its media; keep one, or disable the"
              + " stream");
    }
    return without(media, FormatLoss.capabilities(media.session()), gone, Map.of());
  }

  private MediaDescription without(
      MediaDescription media,
      Map<Integer, Attribute> shared,
      Set<Integer> gone,
      Map<String, Set<Integer>> byMid) {
    FormatLoss loss = new FormatLoss(media, shared, gone, byMid, this::isUnwantedCapability);
    MediaDescription left = media.rewritten(LineChange.ofAttributes(loss::follow));
    return gone.isEmpty()
        ? left
        : left.withFormats(
            media.formats().stream()
                .filter(format -> !gone.contains(Codec.number(format)))
                .toList());
  }

  private boolean isUnwantedCapability(Codec codec) {
    return unwanted.test(codec) && !(exclusive && codec.role().referenceParameter() != null);
  }

  private Set<Integer> gone(SessionDescription session, String type) {
    return gone(session.media().stream().filter(media -> media.media().equals(type)).toList());
  }

  private Set<Integer> gone(List<MediaDescription> streams) {
    Set<Integer> listed = new HashSet<>();
    List<Codec> codecs = new ArrayList<>();
    for (MediaDescription media : streams) {
      listed.addAll(payloadTypes(media));
      codecs.addAll(media.codecs());
    }
    Set<Integer> gone = new HashSet<>(exclusive ? listed : Set.of());
    codecs.forEach(codec -> gone.remove(codec.payloadType()));
    for (Codec codec : codecs) {
      boolean follows = exclusive && !Collections.disjoint(codec.protectedTypes(), listed);
      if (!follows && unwanted.test(codec)) {
        gone.add(codec.payloadType());
      }
    }
    // An rtx may repeat a RED that holds a codec.
    for (int before = 0; before < gone.size(); ) {
      before = gone.size();
      codecs.stream()
          .filter(codec -> !Collections.disjoint(codec.protectedTypes(), gone))
          .forEach(codec -> gone.add(codec.payloadType()));
    }
    return gone;
  }

  /** Returns the best use that a stream has without some payload types. */
  private static Use use(MediaDescription media, Set<Integer> gone) {
    Map<Integer, CodecRole> roles = new HashMap<>();
    media.codecs().forEach(codec -> roles.put(codec.payloadType(), codec.role()));
    return media.formats().stream()
        .map(Codec::number)
        .filter(type -> !gone.contains(type))
        .map(type -> roles.getOrDefault(type, CodecRole.MEDIA))
        .map(
            role ->
                role.isRepair() ? Use.REPAIR : role == CodecRole.MEDIA ? Use.MEDIA : Use.SIGNALS)
        .max(Comparator.naturalOrder())
        .orElse(Use.NONE);
  }

  private static Set<Integer> payloadTypes(MediaDescription media) {
    return media.formats().stream()
        .map(Codec::number)
        .filter(type -> type >= 0 && Protocols.isRtp(media.protocol()))
        .collect(Collectors.toSet());
  }
}
