package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.ExtMap;
import org.sdpng.vocabulary.Protocols;

/** The rules across the streams of a bundle, which are one RTP session (RFC 9143). */
final class BundleChecks extends Checks {
  /**
   * Parameters that describe a sender or a receiver's limits, and not the format. Browsers vary
   * them with a stream's direction.
   */
  private static final Pattern ONE_WAY = Pattern.compile("^sprop|^max|level");

  private final Bundles bundles;

  /** A payload type as one stream defines it. */
  private record Use(MediaDescription media, Codec codec) {}

  BundleChecks(SessionDescription session, Bundles bundles, Findings findings) {
    super(session, findings);
    this.bundles = bundles;
  }

  @Override
  void run() {
    membership();
    for (List<MediaDescription> members : bundles.groups()) {
      MediaDescription tagged = members.get(0);
      if (tagged.port() == 0 && tagged.has(Attributes.BUNDLE_ONLY)) {
        broken(
            "bad-bundle",
            "a bundle takes its port from the first stream in its group, and this one is bundle-only; put another first",
            tagged.firstLine);
      }
      List<MediaDescription> rtp =
          members.stream().filter(media -> Protocols.isRtp(media.protocol())).toList();
      transports(rtp);
      payloadTypes(rtp);
      extensions(rtp);
      sources(rtp);
    }
  }

  /** Section 5: a stream is in at most one bundle. */
  private void membership() {
    Set<String> bundled = new HashSet<>();
    each(
        session,
        Attributes.GROUP,
        (group, line) -> {
          for (String mid : group.mids()) {
            if (Bundles.isBundle(group) && !bundled.add(mid)) {
              broken(
                  "bad-bundle",
                  "the mid " + quote(mid) + " is in a bundle already; name it once",
                  line);
            }
          }
        });
  }

  /** Sections 9.1 and 9.3. What stands before the profile follows each stream's ICE candidate. */
  private void transports(List<MediaDescription> rtp) {
    for (MediaDescription media : rtp) {
      if (!bundles.states(media, Attributes.RTCP_MUX)) {
        broken(
            "bundle-without-rtcp-mux",
            "RTP and RTCP share the port of a bundle; add a=rtcp-mux to this stream",
            media.firstLine);
      }
      if (!profile(media).equalsIgnoreCase(profile(rtp.get(0)))) {
        broken(
            "bad-bundle",
            "the RTP streams of a bundle have one profile, and another has "
                + quote(profile(rtp.get(0)))
                + "; use that, or take this stream out of the bundle",
            media.firstLine);
      }
    }
  }

  private static String profile(MediaDescription media) {
    return media.protocol().substring(media.protocol().lastIndexOf('/') + 1);
  }

  /** Section 9.1.1. */
  private void payloadTypes(List<MediaDescription> rtp) {
    Map<Integer, Use> uses = new HashMap<>();
    for (MediaDescription media : rtp) {
      for (Codec codec : media.codecs()) {
        Use first = uses.putIfAbsent(codec.payloadType(), new Use(media, codec));
        String difference = first == null ? null : difference(first, new Use(media, codec));
        if (difference != null) {
          broken(
              "bundle-payload-type",
              "in another stream of this bundle, payload type "
                  + codec.payloadType()
                  + " has "
                  + difference
                  + "; give each configuration its own number",
              media.firstLine);
        }
      }
    }
  }

  /** A parameter that only one states may have its default in the other, so it does not count. */
  private static @Nullable String difference(Use first, Use second) {
    Codec one = first.codec();
    Codec other = second.codec();
    if (!one.encoding().equalsIgnoreCase(other.encoding())
        || one.clockRate() != other.clockRate()
        || one.channels() != other.channels()) {
      String channels = one.channels() == 1 ? "" : "/" + one.channels();
      return "the encoding " + quote(one.encoding() + "/" + one.clockRate() + channels);
    }
    if (!first.media().media().equalsIgnoreCase(second.media().media())) {
      return "the media type " + quote(first.media().media());
    }
    for (Map.Entry<String, String> parameter : other.parameters().entrySet()) {
      String value = one.parameters().getOrDefault(parameter.getKey(), parameter.getValue());
      if (!value.equalsIgnoreCase(parameter.getValue())
          && !ONE_WAY.matcher(parameter.getKey()).find()) {
        return "another value of " + quote(parameter.getKey());
      }
    }
    return null;
  }

  /** RFC 8285 section 7. What one stream repeats is reported for that stream. */
  private void extensions(List<MediaDescription> rtp) {
    Map<Integer, String> byId = new HashMap<>();
    Map<String, Integer> byName = new HashMap<>();
    for (MediaDescription media : rtp) {
      List<ExtMap> own = new ArrayList<>();
      each(
          media,
          Attributes.EXTMAP,
          (extension, line) -> {
            if (ExtensionChecks.isAlternative(extension)) {
              return;
            }
            own.add(extension);
            String name = ExtensionChecks.identity(extension);
            int id = byName.getOrDefault(name, extension.id());
            if (!byId.getOrDefault(extension.id(), extension.uri()).equals(extension.uri())) {
              broken(
                  "bundle-extension-id",
                  "another stream of this bundle gives the id "
                      + extension.id()
                      + " to another extension; choose a free one",
                  line);
            } else if (id != extension.id()) {
              broken(
                  "bundle-extension-id",
                  "another stream of this bundle gives this extension the id " + id + "; use that",
                  line);
            }
          });
      for (ExtMap extension : own) {
        byId.putIfAbsent(extension.id(), extension.uri());
        byName.putIfAbsent(ExtensionChecks.identity(extension), extension.id());
      }
    }
  }

  /** Section 9.1: one source sends in one stream only. */
  private void sources(List<MediaDescription> rtp) {
    Set<Long> taken = new HashSet<>();
    for (MediaDescription media : rtp) {
      Set<Long> own = new HashSet<>();
      Direction direction = media.direction();
      if (direction == Direction.SENDRECV || direction == Direction.SENDONLY) {
        each(
            media,
            Attributes.SSRC,
            (source, line) -> {
              if (own.add(source.id()) && !taken.add(source.id())) {
                broken(
                    "bad-bundle",
                    "another stream of this bundle sends as the source "
                        + source.id()
                        + "; give each its own",
                    line);
              }
            });
      }
    }
  }
}
