package org.sdpng.negotiation.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.CodecRole;

/**
 * Decides the {@code a=fmtp} parameters of one payload format. Encoding name, clock rate and
 * channels are compared before a rule is asked. A parameter that the rule does not list is never a
 * reason to refuse, and an answer states the answerer's own value for it.
 *
 * <p>Parameter names are in lower case. A parameter without a name, such as the {@code 0-15} of
 * telephone events, has the name {@code ""}. Implementations must be immutable and thread-safe, and
 * must return null or false, not throw, for a value that they cannot read.
 */
public interface FormatRule {
  /** What a format does in its stream. */
  enum Role {
    /** It carries the media. */
    MEDIA,
    /** It goes with a codec of the same clock rate, as comfort noise does. */
    COMPANION,
    /** As a companion, but it may also have a stream to itself. */
    EVENTS,
    /** It protects other formats, and goes when they go. */
    REPAIR
  }

  /** Returns the rules that apply unless they are replaced. */
  static List<FormatRule> standard() {
    return List.of(
        new H264Rule(),
        new H265Rule(),
        new Vp8Rule(),
        new Vp9Rule(),
        new Av1Rule(),
        new OpusRule(),
        new AmrRule("AMR", "0,1,2,3,4,5,6,7"),
        new AmrRule("AMR-WB", "0,1,2,3,4,5,6,7,8"),
        new EvsRule(),
        new AnnexRule("annexa", Set.of("G723")),
        new AnnexRule("annexb", Set.of("G729", "G729D", "G729E")),
        LayoutRule.G7221,
        LayoutRule.MPEG4,
        LayoutRule.RAW_VIDEO,
        new IlbcRule(),
        new TelephoneEventRule(),
        new RoleRule(CodecRole.COMFORT_NOISE),
        new RoleRule(CodecRole.RETRANSMISSION),
        new RoleRule(CodecRole.REDUNDANCY),
        new RoleRule(CodecRole.ERROR_CORRECTION));
  }

  /** Returns the encoding names that this rule is for, in any case. */
  Set<String> encodings();

  /**
   * Returns the parameters that this rule decides, each with the value that it has when it is not
   * stated. The value {@code ""} stands for none, and is never written.
   */
  default Map<String, String> defaults() {
    return Map.of();
  }

  /**
   * Returns the value that suits two parties, or null if none does. The result must not depend on
   * the order or grouping of the parties. By default the values must be equal.
   */
  default @Nullable String combine(String parameter, String first, String second) {
    return first.equals(second) ? first : null;
  }

  /**
   * Returns the value to put in an answer, or null to refuse the format. Both maps hold every
   * parameter of {@link #defaults()}. By default this is what {@link #combine} gives.
   */
  default @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    return combine(
        parameter, offered.getOrDefault(parameter, ""), local.getOrDefault(parameter, ""));
  }

  /**
   * Returns whether a received answer may have its value. By default, if we could answer with it.
   */
  default boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    return answer(parameter, offered, answered) != null;
  }

  /**
   * Returns whether a receiver can play what a sender has fixed. By default, if the values combine.
   */
  default boolean plays(String parameter, String sent, String local) {
    return combine(parameter, sent, local) != null;
  }

  /** Returns what the format does in its stream; by default it carries the media. */
  default Role role() {
    return Role.MEDIA;
  }

  /**
   * Returns the parameter that lists the payload types this format protects, with {@code /}
   * between.
   */
  default Optional<String> referenceParameter() {
    return Optional.empty();
  }

  /** Returns the channel count that the format always declares, whatever a party wrote. */
  default OptionalInt fixedChannels() {
    return OptionalInt.empty();
  }
}
