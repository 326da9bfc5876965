package org.sdpng.negotiation.rules;

import org.jspecify.annotations.Nullable;

/**
 * Takes what a received answer does wrong. Each {@code line} says how the line at fault begins, or
 * is null for the section as a whole.
 */
public interface Violations {
  /** The call cannot work, or is unsafe. */
  void error(String code, @Nullable String line, String message);

  /** A rule is broken, but media still flows. */
  void broken(String code, @Nullable String line, String message);

  /** A rule is broken that WebRTC endpoints hold to, and others do not. */
  void brokenInWebRtc(String code, @Nullable String line, String message);

  /** No rule is broken, but the user may not have meant it. */
  void warning(String code, @Nullable String line, String message);
}
