package org.sdpng.negotiation;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.streams.Session;

/**
 * Checks an answer against its offer, and works out what each side will send where. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Agreement agreement = AnswerChecker.standard().check(offer, answer).value();
 * }</pre>
 */
public final class AnswerChecker {
  private static final AnswerChecker STANDARD = new AnswerChecker(Settings.standard());

  private final Settings settings;

  private AnswerChecker(Settings settings) {
    this.settings = settings;
  }

  /** Returns a checker with the standard format rules and limits. */
  public static AnswerChecker standard() {
    return STANDARD;
  }

  /** Returns a checker with one more format rule, which replaces any for the same encodings. */
  public AnswerChecker withRule(FormatRule rule) {
    return new AnswerChecker(settings.with(List.of(rule)));
  }

  /** Returns a checker with other limits. */
  public AnswerChecker withLimits(Limits limits) {
    return new AnswerChecker(settings.with(limits));
  }

  /**
   * Checks an exchange. Broken rules are in the agreement; the result's diagnostics are warnings.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Agreement> check(Description offer, Description answer) {
    return new AnswerCheck(
            Session.remote(offer, settings), Session.remote(answer, settings), settings.limits())
        .run();
  }
}
