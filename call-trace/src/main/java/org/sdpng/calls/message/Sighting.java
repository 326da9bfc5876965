package org.sdpng.calls.message;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.model.Location;

/**
 * One message on one hop, or one bare description.
 *
 * @param order its place in the input, which for a capture is the frame
 * @param time nanoseconds since 1970, or 0 if it is not known
 * @param title words such as {@code INVITE} or {@code 200 OK}
 * @param sip its head, or null if it is not a SIP message
 * @param label what is said of its description, if it is not a SIP message
 * @param bodies its descriptions; the first is that of the session
 * @param bodyUnseen whether it may have had a description that the input does not show
 */
public record Sighting(
    Location location,
    long order,
    long time,
    Route route,
    String title,
    @Nullable SipHead sip,
    Label label,
    List<Body> bodies,
    boolean bodyUnseen) {
  /** Returns the words by which a message is shown. */
  public static String title(StartLine start, @Nullable SipHead sip) {
    if (start.status() == 0) {
      return sip == null ? start.words() : sip.method();
    }
    return (start.status() + " " + SipHead.text(start.words())).strip();
  }

  /** Returns the description of the session, or null. */
  public @Nullable Body body() {
    return bodies.isEmpty() ? null : bodies.get(0);
  }

  /** Returns the head of what is known to be a SIP message. */
  public SipHead head() {
    return Objects.requireNonNull(sip);
  }

  public Sighting withBodies(List<Body> others) {
    return new Sighting(location, order, time, route, title, sip, label, others, bodyUnseen);
  }
}
