package org.sdpng.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Status;

/**
 * One component, which is one {@code m=} section. Immutable.
 *
 * @param label its name, or null
 * @param media its media type, or null
 * @param status its status, or null
 * @param attributes {@code endpoint} and any foreign attributes
 * @param alternatives the ways to realise it, in order of preference; the list must not be changed
 */
public record ResolvedStream(
    @Nullable Name label,
    @Nullable String media,
    @Nullable String status,
    Map<String, String> attributes,
    List<ResolvedAlternative> alternatives) {
  /** Returns whether a status says that no session is set up. */
  public static boolean isOff(@Nullable String status) {
    return Status.UNUSED.equals(status) || Status.AVAILABLE.equals(status);
  }

  /** Returns the text of its name, or null. */
  public @Nullable String name() {
    return Name.textOf(label);
  }

  /** Returns this stream with other alternatives. */
  public ResolvedStream withAlternatives(List<ResolvedAlternative> others) {
    return new ResolvedStream(label, media, status, attributes, others);
  }

  /**
   * Returns the status that gives an alternative's direction: the stream's, unless that only says
   * that it is in use.
   */
  public @Nullable String status(ResolvedAlternative alternative) {
    return status == null || status.equals(Status.ACTIVE) ? alternative.status() : status;
  }

  Component toComponent() {
    Alternative[] written = new Alternative[alternatives.size()];
    for (int i = 0; i < written.length; i++) {
      written[i] = alternatives.get(i).toAlternative();
    }
    return new Component(name(), media, status, List.of(written), attributes);
  }
}
