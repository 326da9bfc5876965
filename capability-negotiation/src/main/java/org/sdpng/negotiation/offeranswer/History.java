package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;

/**
 * What a call has said so far that binds what we say next. Immutable and thread-safe.
 *
 * @param lastSent the last description that we sent, whether or not it was taken up; it has the
 *     last version
 * @param inForce our description in the last exchange that was completed
 * @param remote the other side's description in that exchange
 * @param payloadTypes for each stream, the format that each payload type has stood for on either
 *     side
 * @param pending whether the last description sent is an offer that waits for its answer
 */
public record History(
    @Nullable Session lastSent,
    @Nullable Session inForce,
    @Nullable Session remote,
    List<Map<String, Choice>> payloadTypes,
    boolean pending) {
  /** Before anything was sent. */
  public static final History NONE = new History(null, null, null, List.of(), false);

  /** Returns the history once we have sent an offer. */
  public History offered(Session offer) {
    return new History(offer, inForce, remote, payloadTypes, true);
  }

  /** Returns the history once our offer is withdrawn. */
  public History withdrawn() {
    return new History(lastSent, inForce, remote, payloadTypes, false);
  }

  /** Returns the history once an exchange is complete. */
  public History agreed(Session ours, @Nullable Session theirs) {
    List<Map<String, Choice>> known = new ArrayList<>();
    for (MediaStream stream : ours.streams()) {
      Map<String, Choice> types = new LinkedHashMap<>();
      MediaStream other = theirs == null ? null : theirs.stream(stream.position());
      // A stream that was switched off is over, and its place starts afresh (RFC 3264 section 8.1).
      if (stream.isLive() && (other == null || other.isLive())) {
        types.putAll(
            stream.position() < payloadTypes.size()
                ? payloadTypes.get(stream.position())
                : Map.of());
        note(stream, types);
        if (other != null) {
          note(other, types);
        }
      }
      known.add(types);
    }
    return new History(ours, ours, theirs, known, false);
  }

  private static void note(MediaStream stream, Map<String, Choice> types) {
    for (Choice choice : stream.choices()) {
      if (choice.payloadType() != null) {
        types.putIfAbsent(choice.payloadType(), choice);
      }
    }
  }
}
