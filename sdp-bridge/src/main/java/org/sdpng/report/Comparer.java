package org.sdpng.report;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.vocabulary.Secrets;

/**
 * Finds where two descriptions differ in meaning. Layout, spelling, SDPng names and the level at
 * which a value stands do not count. Streams pair off by position, and formats by payload type.
 * Potential configurations (RFC 5939) count as the alternatives that they stand for. Immutable and
 * thread-safe.
 */
public final class Comparer {
  private static final Comparer STANDARD = new Comparer(Limits.standard());

  private final Limits limits;

  private Comparer(Limits limits) {
    this.limits = limits;
  }

  /** Returns a comparer with the default limits. */
  public static Comparer standard() {
    return STANDARD;
  }

  /** Returns a comparer with other limits. */
  public Comparer withLimits(Limits limits) {
    return new Comparer(limits);
  }

  /**
   * Returns the differences; none when both mean the same.
   *
   * @throws SdpngException if a description's references cannot be resolved, or it is over a limit
   */
  public List<Difference> compare(Description first, Description second) {
    if (first.equals(second)) {
      return List.of();
    }
    ReportedSession one = new ReportedSession(first, limits);
    ReportedSession other = new ReportedSession(second, limits);
    List<Difference> differences = SdpFacts.of(one).differences("session", SdpFacts.of(other));
    differences.addAll(SdpngFacts.of(one).differences("session", SdpngFacts.of(other)));
    for (int i = 0; i < Math.max(one.streams.size(), other.streams.size()); i++) {
      String place = "stream " + (i + 1);
      if (i < one.streams.size() && i < other.streams.size()) {
        differences.addAll(
            new StreamFacts(one, one.streams.get(i))
                .differences(place, new StreamFacts(other, other.streams.get(i))));
      } else {
        differences.add(new Difference(place, "media", media(one, i), media(other, i)));
      }
    }
    return List.copyOf(differences);
  }

  private static List<String> media(ReportedSession session, int stream) {
    return stream < session.streams.size()
        ? List.of(Secrets.text(session.streams.get(stream).media()))
        : List.of();
  }
}
