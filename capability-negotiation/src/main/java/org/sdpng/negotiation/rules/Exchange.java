package org.sdpng.negotiation.rules;

import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;

/**
 * One offered section and the section of ours that accepts it.
 *
 * @param offered the offerer's end
 * @param offeredCarrier the offerer's end of the bundle; without one, the same
 * @param own our section
 */
public record Exchange(Transport offered, Transport offeredCarrier, OwnSection own) {
  Transport local() {
    return own.local();
  }

  Transport carrier() {
    return own.carrier();
  }

  /** Returns whether both sides have a flag. */
  boolean both(KnownAttribute flag) {
    return offered.flag(flag) && own.local().flag(flag);
  }
}
