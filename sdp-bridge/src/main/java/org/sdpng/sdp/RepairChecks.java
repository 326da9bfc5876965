package org.sdpng.sdp;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Group;
import org.sdpng.vocabulary.CodecRole;

/** Retransmission and redundancy name the formats that they carry (RFC 4588, RFC 2198). */
final class RepairChecks extends Checks {
  private static final String APT =
      Objects.requireNonNull(CodecRole.RETRANSMISSION.referenceParameter());

  /** For each stream that has only rtx, the formats of the streams that it may repeat. */
  private final Map<MediaDescription, Formats> originals = new IdentityHashMap<>();

  /** The formats that some streams list, and the codecs of those whose encoding is known. */
  private record Formats(Set<String> listed, Map<String, Codec> codecs) {
    static Formats of(List<MediaDescription> streams) {
      Formats formats = new Formats(new HashSet<>(), new HashMap<>());
      for (MediaDescription media : streams) {
        formats.listed.addAll(media.formats());
        for (Codec codec : media.codecs()) {
          formats.codecs.putIfAbsent(Integer.toString(codec.payloadType()), codec);
        }
      }
      return formats;
    }
  }

  RepairChecks(SessionDescription session, Findings findings) {
    super(session, findings);
  }

  @Override
  void run() {
    Set<MediaDescription> separate = Collections.newSetFromMap(new IdentityHashMap<>());
    session.media().stream().filter(RepairChecks::hasOnlyRtx).forEach(separate::add);
    if (!separate.isEmpty()) {
      findOriginals(separate);
    }
    for (MediaDescription media : session.media()) {
      stream(media, separate.contains(media));
    }
  }

  private static boolean hasOnlyRtx(MediaDescription media) {
    List<Codec> codecs = media.codecs();
    return !codecs.isEmpty()
        && codecs.size() == media.formats().size()
        && codecs.stream().allMatch(codec -> codec.role() == CodecRole.RETRANSMISSION);
  }

  /** RFC 4588 section 8.7: a FID group pairs the streams, unless there are only the two. */
  private void findOriginals(Set<MediaDescription> separate) {
    Map<String, MediaDescription> streams = Bundles.byMid(session);
    for (Group group : session.all(Attributes.GROUP)) {
      if (group.semantics().equalsIgnoreCase("FID")) {
        pair(
            group.mids().stream().flatMap(mid -> Stream.ofNullable(streams.remove(mid))).toList(),
            separate);
      }
    }
    if (session.media().size() == 2) {
      pair(session.media(), separate);
    }
  }

  private void pair(List<MediaDescription> group, Set<MediaDescription> separate) {
    List<MediaDescription> others =
        group.stream().filter(media -> !separate.contains(media)).toList();
    if (!others.isEmpty()) {
      Formats formats = Formats.of(others);
      group.stream()
          .filter(separate::contains)
          .forEach(media -> originals.putIfAbsent(media, formats));
    }
  }

  private void stream(MediaDescription media, boolean separate) {
    Formats own = Formats.of(List.of(media));
    for (Codec codec : media.codecs()) {
      if (codec.role() == CodecRole.RETRANSMISSION
          && !codec.parameters().containsKey(APT)
          && !media.isDisabled()) {
        broken(
            "dangling-apt",
            "rtx must say what it repeats; add a=fmtp:"
                + codec.payloadType()
                + " apt=<payload type>",
            media.firstLine);
      }
    }
    each(
        media,
        Attributes.FMTP,
        (fmtp, line) -> {
          Codec codec = own.codecs().get(fmtp.format());
          String apt = fmtp.parameters().get(APT);
          if (apt != null && separate) {
            ownStream(media, codec, apt, line);
          } else if (apt != null && (!own.listed().contains(apt) || apt.equals(fmtp.format()))) {
            broken(
                "dangling-apt",
                "apt names "
                    + quote(apt)
                    + ", which is no other format of this stream; name the one that is repeated, or remove this format",
                line);
          } else if (apt != null) {
            clockRate(codec, own.codecs().get(apt), line);
          } else if (codec != null
              && codec.role() == CodecRole.REDUNDANCY
              && !own.listed().containsAll(List.of(fmtp.text().split("/")))) {
            broken(
                "dangling-red",
                "RED names a payload type that this stream does not list; list it, or take it out of this line",
                line);
          }
        });
  }

  private void ownStream(MediaDescription media, @Nullable Codec rtx, String apt, int line) {
    Formats formats = originals.get(media);
    if (formats != null && formats.listed().contains(apt)) {
      clockRate(rtx, formats.codecs().get(apt), line);
    } else if (!media.isDisabled()) {
      broken(
          "dangling-apt",
          "this stream has only rtx, and no stream that is grouped with it has the format "
              + quote(apt)
              + "; name the one that is repeated, and pair the two streams with a=group:FID",
          line);
    }
  }

  /** RFC 4588 section 4. */
  private void clockRate(@Nullable Codec rtx, @Nullable Codec original, int line) {
    if (rtx != null
        && original != null
        && rtx.role() == CodecRole.RETRANSMISSION
        && rtx.clockRate() != original.clockRate()) {
      broken(
          "rtx-clock-rate",
          "rtx has the clock rate of the format that it repeats; write a=rtpmap:"
              + rtx.payloadType()
              + " rtx/"
              + original.clockRate(),
          line);
    }
  }
}
