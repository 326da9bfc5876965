package org.sdpng.negotiation;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.checking.AnswerCheck;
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
  private static final AnswerChecker STANDARD = new AnswerChecker(Settings.standard(), false);

  private final Settings settings;
  private final boolean strict;

  private AnswerChecker(Settings settings, boolean strict) {
    this.strict = strict;
    this.settings = settings;
  }

  /** Returns a checker with the standard format rules and limits. */
  public static AnswerChecker standard() {
    return STANDARD;
  }

  /** Returns a checker with one more format rule, which replaces any for the same encodings. */
  public AnswerChecker withRule(FormatRule rule) {
    return new AnswerChecker(settings.with(List.of(rule)), strict);
  }

  /** Returns a checker with other limits. */
  public AnswerChecker withLimits(Limits limits) {
    return new AnswerChecker(settings.with(limits), strict);
  }

  /**
   * Returns a checker for which every broken rule is an error, or only what keeps the call from
   * working or makes it unsafe.
   */
  public AnswerChecker withStrict(boolean strict) {
    return new AnswerChecker(settings, strict);
  }

  /**
   * Checks an exchange. The errors are in the agreement; the result's diagnostics are warnings. If
   * the answer was read from SDP, each has its line there.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Agreement> check(Description offer, Description answer) {
    Result<Verdict> verdict = judge(offer, answer);
    return new Result<>(verdict.value().agreement(), verdict.diagnostics());
  }

  /**
   * As {@link #check}, but with all that either side needs to start its media.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Verdict> judge(Description offer, Description answer) {
    AnswerCheck check =
        new AnswerCheck(
            Session.offer(offer, settings),
            Session.actual(answer, settings),
            settings.limits(),
            strict);
    return new Result<>(new Verdict(check), check.warnings());
  }
}
