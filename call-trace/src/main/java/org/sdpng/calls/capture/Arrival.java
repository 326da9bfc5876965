package org.sdpng.calls.capture;

import org.sdpng.calls.model.Location;

/**
 * When a packet was captured.
 *
 * @param time nanoseconds since 1970, or 0
 */
record Arrival(long frame, long time) {
  Location location() {
    return new Location(Location.Unit.FRAME, frame);
  }

  Arrival orLater(Arrival other) {
    return other.frame > frame ? other : this;
  }
}
