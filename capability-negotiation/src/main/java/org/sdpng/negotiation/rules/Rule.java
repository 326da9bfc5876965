package org.sdpng.negotiation.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;

/** The offer/answer rule of one subject. Immutable and thread-safe. */
interface Rule {
  /**
   * Returns the attributes that this rule writes into an answer or withholds; the other local ones
   * go in as they are.
   */
  List<KnownAttribute> governs();

  /**
   * Returns whether the rule has nothing to do where neither side has any of those attributes. Even
   * if it has, it gets no say in an answer where both use unicast RTP/AVP with no attribute that
   * any rule governs.
   */
  default boolean needsAttribute() {
    return true;
  }

  /** Returns why a local end cannot serve an offered one, or null if it can. */
  default @Nullable Reason refusal(Transport offered, Transport local) {
    return null;
  }

  /** Changes the lines of a section of our offer, which start as the local ones. */
  default void offer(OwnSection own, List<Feature> lines) {}

  /** Adds this rule's lines to a section of our answer. */
  void answer(Exchange exchange, List<Feature> lines);

  /**
   * Adds what a section keeps when it is refused or switched off.
   *
   * @param shown the end that it stands in for
   * @param webRtc the lines of one of our WebRTC sections, or none
   */
  default void refuse(Transport shown, AttributeSet webRtc, List<Feature> lines) {}

  /** Reports what a section of a received answer does wrong. */
  default void check(Received received, Violations violations) {}
}
