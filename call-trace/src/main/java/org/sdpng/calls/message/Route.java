package org.sdpng.calls.message;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The two ends of one hop. A log often names one of them, or neither. */
public record Route(@Nullable TransportAddress source, @Nullable TransportAddress destination) {
  public static final Route UNKNOWN = new Route(null, null);

  public Route reversed() {
    return new Route(destination, source);
  }

  // Written out, because these two run for each packet and a record's own are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route
        && Objects.equals(source, route.source)
        && Objects.equals(destination, route.destination);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(source) * 31 + Objects.hashCode(destination);
  }
}
