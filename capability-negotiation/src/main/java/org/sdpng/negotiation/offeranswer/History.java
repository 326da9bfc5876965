package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.rules.Earlier;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;

/**
 * What a call has said so far that binds what we say next. Immutable and thread-safe.
 *
 * @param lastSent the last description that we sent, whether or not it was taken up; it has the
 *     last version
 * @param inForce our description in the last exchange that was completed
 * @param remote the other side's description in that exchange
 * @param numbers for each stream, what its numbers have stood for
 * @param bundled the extension ids that bundled streams have used, which outlast those streams
 * @param mids every mid that the call has had
 * @param pending whether the last description sent is an offer that waits for its answer
 */
public record History(
    @Nullable Session lastSent,
    @Nullable Session inForce,
    @Nullable Session remote,
    List<StreamNumbers> numbers,
    StreamNumbers bundled,
    Set<String> mids,
    boolean pending) {
  /** Before anything was sent. */
  public static final History NONE =
      new History(null, null, null, List.of(), StreamNumbers.NONE, Set.of(), false);

  /** Returns the history once we have sent an offer. */
  public History offered(Session offer) {
    return new History(offer, inForce, remote, numbers, bundled, mids, true);
  }

  /** Returns the history once our offer is withdrawn. */
  public History withdrawn() {
    return new History(lastSent, inForce, remote, numbers, bundled, mids, false);
  }

  /**
   * Returns the history once an exchange is complete. {@code sent} is our description whole, and
   * the others have only the configurations in use.
   */
  public History agreed(Session sent, Session ours, @Nullable Session theirs) {
    List<StreamNumbers> known = new ArrayList<>();
    List<StreamNumbers> shared = new ArrayList<>(List.of(bundled));
    Set<String> named = new HashSet<>(mids);
    History next = new History(sent, ours, theirs, known, bundled, named, false);
    for (MediaStream stream : ours.streams()) {
      // A stream that was switched off is over, and its place starts afresh (RFC 3264 section 8.1).
      StreamNumbers own =
          next.running(stream.position()) == null
              ? StreamNumbers.NONE
              : numbers(stream)
                  .with(stream, theirs == null ? null : theirs.stream(stream.position()));
      known.add(own);
      if (stream.bundle() >= 0) {
        shared.add(own);
      }
      if (stream.mid() != null) {
        named.add(stream.mid());
      }
    }
    return new History(sent, ours, theirs, known, StreamNumbers.extensionsOf(shared), named, false);
  }

  /** Returns our side of the stream at a position, if both sides have it in use. */
  @Nullable MediaStream running(int position) {
    MediaStream ours = inForce == null ? null : inForce.stream(position);
    MediaStream theirs = remote == null ? ours : remote.stream(position);
    return ours != null && ours.isLive() && theirs != null && theirs.isLive() ? ours : null;
  }

  /** Returns our side of the running stream that a stream of a new exchange carries on, or null. */
  @Nullable MediaStream continuedBy(MediaStream stream) {
    MediaStream ours = running(stream.position());
    return ours != null
            && ours.media().equals(stream.media())
            && (ours.mid() == null || stream.mid() == null || ours.mid().equals(stream.mid()))
        ? ours
        : null;
  }

  /** Returns what the numbers of the running stream that a stream carries on have stood for. */
  StreamNumbers numbers(@Nullable MediaStream stream) {
    return stream == null || continuedBy(stream) == null
        ? StreamNumbers.NONE
        : numbers.get(stream.position());
  }

  /** Returns both ends of a running stream of ours. */
  Earlier ends(@Nullable MediaStream ours) {
    MediaStream theirs = ours == null || remote == null ? null : remote.stream(ours.position());
    return ours == null
        ? Earlier.NONE
        : new Earlier(ours.transport(), theirs == null ? null : theirs.transport());
  }

  /** Returns both ends of the transport that a running stream of ours is on. */
  Earlier carrier(@Nullable MediaStream ours) {
    if (ours == null || inForce == null) {
      return Earlier.NONE;
    }
    Session grouping = remote != null ? remote : inForce;
    MediaStream member = grouping.stream(ours.position());
    MediaStream leader =
        ours.bundle() < 0 || member == null || member.bundle() < 0
            ? null
            : running(inForce.tagged(ours).position());
    return ends(
        leader != null
            ? leader
            : member == null || ours.bundle() < 0
                ? ours
                : Objects.requireNonNullElse(running(grouping.tagged(member).position()), ours));
  }

  /**
   * Returns our side of a running RTP stream in an agreed bundle, whose profile a new one needs.
   */
  @Nullable MediaStream bundledRtp() {
    for (MediaStream theirs : remote == null ? List.<MediaStream>of() : remote.streams()) {
      MediaStream ours = running(theirs.position());
      Transport end = ours == null || ours.bundle() < 0 ? null : ours.transport();
      if (theirs.bundle() >= 0 && end != null && end.isRtp()) {
        return ours;
      }
    }
    return null;
  }
}
