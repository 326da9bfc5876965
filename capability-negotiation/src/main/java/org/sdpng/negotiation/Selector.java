package org.sdpng.negotiation;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.selection.Receiver;
import org.sdpng.negotiation.selection.Selecting;

/**
 * Picks what a receiver can play from an announcement or an RTSP description, where there is
 * nothing to negotiate (draft sections 5.1 and 5.2). Immutable and thread-safe.
 *
 * <pre>{@code
 * Description playable = Selector.of(local).select(announcement).value().description();
 * }</pre>
 */
public final class Selector {
  private final Description local;
  private final Settings settings;
  private final Receiver receiver;

  private Selector(Description local, Settings settings) {
    this.local = local;
    this.settings = settings;
    this.receiver = new Receiver(local, settings);
  }

  /**
   * Returns a selector for a receiver's own description. Capabilities alone are enough.
   *
   * @throws SdpngException if references form a cycle, or a standard limit is passed
   */
  public static Selector of(Description local) {
    return of(local, Limits.standard());
  }

  /**
   * Returns a selector that works under other limits, from the local description on.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public static Selector of(Description local, Limits limits) {
    return new Selector(local, Settings.standard().with(limits));
  }

  /** Returns a selector with one more format rule, which replaces any for the same encodings. */
  public Selector withRule(FormatRule rule) {
    return new Selector(local, settings.with(List.of(rule)));
  }

  /**
   * Keeps, for each component, the first alternative in the sender's order that the receiver can
   * play within both sides' constraints. The sender's transport and parameters stay as they are.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Selection> select(Description announcement) {
    Findings findings = new Findings(settings.limits(), false);
    return findings.result(
        new Selection(new Selecting(announcement, local, receiver, settings, findings)));
  }
}
