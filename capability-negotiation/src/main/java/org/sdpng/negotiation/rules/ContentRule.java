package org.sdpng.negotiation.rules;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The camera pairs with the camera, and slides with slides (RFC 4796). A stream that does not say
 * is the main one.
 */
public final class ContentRule implements Rule {
  static final KnownAttribute CONTENT = Vocabulary.row("content");

  private static final List<String> MAIN = List.of("main");

  ContentRule() {}

  /**
   * Returns whether an offered stream shows something besides the main picture, and so is served
   * after those that show that.
   */
  public static boolean isSecondary(@Nullable Transport offered) {
    return offered != null && offered.has(CONTENT) && !kinds(offered).containsAll(MAIN);
  }

  /** Returns whether two ends show the same kind of thing. */
  public static boolean isAlike(@Nullable Transport one, @Nullable Transport other) {
    return one == null
        || other == null
        || !(one.has(CONTENT) || other.has(CONTENT))
        || !Collections.disjoint(kinds(one), kinds(other));
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(CONTENT);
  }

  /** A local component that does not say may show anything that is left over. */
  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    return !local.has(CONTENT) || isAlike(offered, local)
        ? null
        : Refusals.disjoint("no-common-value", CONTENT, kinds(offered), kinds(local));
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    lines.addAll(exchange.local().all(CONTENT));
  }

  private static List<String> kinds(Transport end) {
    return end.has(CONTENT) ? List.of(end.text(CONTENT).toLowerCase(Locale.ROOT).split(",")) : MAIN;
  }
}
