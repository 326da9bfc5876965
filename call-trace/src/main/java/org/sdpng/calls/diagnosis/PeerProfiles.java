package org.sdpng.calls.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.calls.message.Body;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.pairing.Conversation;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.Protocols;

/**
 * What each peer offers or accepts anywhere in the input. A peer is known by its address, or else
 * by its name.
 */
final class PeerProfiles {
  /**
   * What a peer was seen to use for one type of media.
   *
   * @param codecs their names by their names in lower case
   */
  record Profile(Set<String> protocols, Map<String, String> codecs, Location first) {}

  private final List<Conversation> calls;
  private final Limits limits;
  private @Nullable Map<String, Map<String, Profile>> byPeer;

  PeerProfiles(List<Conversation> calls, Limits limits) {
    this.calls = calls;
    this.limits = limits;
  }

  /**
   * Returns the profiles, by type of media, of the sender of a message in a call; none if it is
   * seen nowhere.
   */
  Map<String, Profile> of(Conversation call, Sighting sighting) {
    Map<String, Map<String, Profile>> all = byPeer != null ? byPeer : gather();
    byPeer = all;
    return keys(call, sighting).stream()
        .filter(all::containsKey)
        .findFirst()
        .map(all::get)
        .orElse(Map.of());
  }

  /**
   * Returns a stream's protocol, and those that its potential configurations may use (RFC 5939).
   */
  static Set<String> protocols(@Nullable SessionDescription sdp, MediaDescription stream) {
    Set<String> protocols = new LinkedHashSet<>(List.of(stream.protocol()));
    if (sdp != null && stream.first(Attributes.PCFG).isPresent()) {
      Stream.concat(sdp.all(Attributes.TCAP).stream(), stream.all(Attributes.TCAP).stream())
          .forEach(line -> protocols.addAll(line.protocols()));
    }
    return protocols;
  }

  /** Returns the names of a stream's formats that carry media, by their names in lower case. */
  static Map<String, String> codecs(MediaDescription stream) {
    List<String> names =
        Protocols.isRtp(stream.protocol())
            ? stream.codecs().stream()
                .filter(codec -> CodecRole.of(codec.encoding()) == CodecRole.MEDIA)
                .map(Changes::name)
                .toList()
            : stream.formats();
    Map<String, String> codecs = new LinkedHashMap<>();
    names.forEach(name -> codecs.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
    return codecs;
  }

  private Map<String, Map<String, Profile>> gather() {
    Map<String, Map<String, Profile>> all = new HashMap<>();
    for (Conversation call : calls) {
      // A proxy that passes a description on does not thereby support it.
      Set<Body> seen = new HashSet<>();
      for (Sighting sighting : call.sightings) {
        Body body = sighting.body();
        if (body != null && seen.add(body) && body.wholeness() != Body.Wholeness.CUT) {
          for (String key : keys(call, sighting)) {
            add(
                body.sdp(limits),
                sighting,
                all.computeIfAbsent(key, peer -> new LinkedHashMap<>()));
          }
        }
      }
    }
    return all;
  }

  private static void add(
      @Nullable SessionDescription sdp, Sighting sighting, Map<String, Profile> profiles) {
    // RFC 3264 section 9: a statement of capabilities has port 0.
    boolean statement =
        sighting.sip() != null
            && (sighting.head().status() >= 300 || sighting.head().method().equals("OPTIONS"));
    for (MediaDescription stream : FlowTraffic.streams(sdp)) {
      if (statement || !stream.isDisabled()) {
        Profile profile =
            profiles.computeIfAbsent(
                stream.media(),
                media ->
                    new Profile(new LinkedHashSet<>(), new LinkedHashMap<>(), sighting.location()));
        profile.protocols.addAll(protocols(sdp, stream));
        codecs(stream).forEach(profile.codecs::putIfAbsent);
      }
    }
  }

  /** Returns what the sender of a message is known by, the surest first. */
  private static List<String> keys(Conversation call, Sighting sighting) {
    TransportAddress source = sighting.route().source();
    TransportAddress destination = sighting.route().destination();
    List<String> keys = new ArrayList<>();
    if (source != null) {
      keys.add("at " + source);
      if (destination == null || !destination.withoutPort().equals(source.withoutPort())) {
        keys.add("on " + source.host());
      }
    } else if (destination != null) {
      keys.add("the writer of the log");
    }
    String name = call.parties(sighting).get(0);
    keys.add(name.contains("@") ? name : name + " in " + call.id);
    return keys;
  }
}
