package org.sdpng.negotiation.transport;

/** Takes the rules that one stream of an answer breaks. */
@FunctionalInterface
public interface Violations {
  /** Reports a broken rule, by its code and in words. */
  void add(String code, String message);
}
