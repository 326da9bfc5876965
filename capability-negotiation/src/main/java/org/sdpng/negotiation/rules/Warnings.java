package org.sdpng.negotiation.rules;

/** Takes what the user must know about an offer or answer of ours. */
@FunctionalInterface
public interface Warnings {
  /** Reports one thing, by its code and in words. */
  void warn(String code, String message);
}
