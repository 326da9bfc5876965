package org.sdpng.negotiation.format;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * H.264: one profile and packetization mode for both sides, and a level each (RFC 6184 section
 * 8.2.2).
 */
final class H264Rule implements FormatRule {
  private static final String PROFILE = "profile-level-id";
  private static final String MODE = "packetization-mode";
  private static final String ASYMMETRY = "level-asymmetry-allowed";

  @Override
  public Set<String> encodings() {
    return Set.of("H264");
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of(PROFILE, "42000a", MODE, "0", ASYMMETRY, "0");
  }

  @Override
  public @Nullable String combine(String parameter, String first, String second) {
    if (parameter.equals(ASYMMETRY)) {
      return first.equals("1") && second.equals("1") ? "1" : "0";
    }
    if (parameter.equals(MODE)) {
      return first.equals(second) ? first : null;
    }
    H264Profile one = H264Profile.parse(first);
    H264Profile other = H264Profile.parse(second);
    if (one == null || other == null || one.profile() != other.profile()) {
      return null;
    }
    int spelling = one.spelling() == other.spelling() ? one.spelling() : one.profile();
    return new H264Profile(spelling, Math.min(one.level(), other.level())).text();
  }

  @Override
  public @Nullable String answer(
      String parameter, Map<String, String> offered, Map<String, String> local) {
    if (!parameter.equals(PROFILE)) {
      return FormatRule.super.answer(parameter, offered, local);
    }
    H264Profile theirs = H264Profile.parse(offered.getOrDefault(PROFILE, ""));
    H264Profile ours = H264Profile.parse(local.getOrDefault(PROFILE, ""));
    if (theirs == null || ours == null || theirs.profile() != ours.profile()) {
      return null;
    }
    int level = asymmetric(offered, local) ? ours.level() : Math.min(theirs.level(), ours.level());
    return new H264Profile(theirs.spelling(), level).text();
  }

  @Override
  public boolean allows(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    if (!parameter.equals(PROFILE)) {
      return FormatRule.super.allows(parameter, offered, answered);
    }
    H264Profile offer = H264Profile.parse(offered.getOrDefault(PROFILE, ""));
    H264Profile answer = H264Profile.parse(answered.getOrDefault(PROFILE, ""));
    return offer != null
        && answer != null
        && offer.profile() == answer.profile()
        && (answer.level() <= offer.level() || asymmetric(offered, answered));
  }

  @Override
  public boolean plays(String parameter, String sent, String local) {
    if (parameter.equals(PROFILE)) {
      H264Profile stream = H264Profile.parse(sent);
      H264Profile decoder = H264Profile.parse(local);
      return stream != null && decoder != null && decoder.decodes(stream);
    }
    // Every receiver takes single NAL units (section 6.2).
    return parameter.equals(ASYMMETRY) || sent.equals("0") || sent.equals(local);
  }

  private static boolean asymmetric(Map<String, String> first, Map<String, String> second) {
    return "1".equals(first.get(ASYMMETRY)) && "1".equals(second.get(ASYMMETRY));
  }
}
