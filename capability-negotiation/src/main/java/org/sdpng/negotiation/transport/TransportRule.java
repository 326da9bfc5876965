package org.sdpng.negotiation.transport;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.Endpoint;

/** The offer/answer rule of one family of transport attributes. Immutable and thread-safe. */
interface TransportRule {
  /**
   * Returns the features that this rule writes or withholds; the other local ones go into the
   * answer as they are.
   */
  List<QName> governs();

  /** Returns why the local endpoint cannot serve the offered one, or null if it can. */
  default @Nullable Reason refusal(Endpoint offered, Endpoint local) {
    return null;
  }

  /** Adds this rule's features to the answer. */
  void answer(Exchange exchange, List<Feature> answer);

  /** Reports what a received answer does wrong. */
  default void check(Endpoint offered, Endpoint answered, Violations violations) {}
}
