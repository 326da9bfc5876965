package org.sdpng.negotiation.offeranswer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.view.Transport;

/**
 * What has been worked out for each pair of an offered end and a local one. Nearly always all the
 * formats of a stream are on one pair. Not thread-safe.
 *
 * @param <V> the type of what is worked out
 */
final class ByEnds<V> {
  private @Nullable Transport firstOffered;
  private @Nullable Transport firstLocal;
  private @Nullable V first;
  private @Nullable Map<List<Transport>, V> others;

  @Nullable V get(Transport offered, Transport local) {
    if (offered == firstOffered && local == firstLocal) {
      return first;
    }
    return others == null ? null : others.get(List.of(offered, local));
  }

  /** Notes the value of a pair that has none, and returns it. */
  V add(Transport offered, Transport local, V value) {
    if (first == null) {
      firstOffered = offered;
      firstLocal = local;
      first = value;
    } else {
      others = others != null ? others : new HashMap<>();
      others.put(List.of(offered, local), value);
    }
    return value;
  }
}
