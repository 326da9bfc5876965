package org.sdpng.negotiation.parameters;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.MediaDirection;

/** What a standard format rule knows beyond what users' rules can say. Names are in lower case. */
public interface ParameterRule {
  /** The value of a flag that is stated. */
  String PRESENT = "(present)";

  /** The value of a flag whose absence says no. */
  String ABSENT = "(absent)";

  /** All of one side's parameters, those that no rule decides included. */
  @FunctionalInterface
  interface Parameters {
    /** Returns a parameter's value, or null if it is neither stated nor implied. */
    @Nullable String get(String name);

    /** Returns a parameter's value, or "". */
    default String text(String name) {
      return Objects.requireNonNullElse(get(name), "");
    }
  }

  /** Returns whether a decided parameter has no value, so that its name alone says yes. */
  default boolean isFlag(String parameter) {
    return false;
  }

  /** Returns the values that the stated ones imply. */
  default Map<String, String> implied(Map<String, String> values) {
    return Map.of();
  }

  /** Returns whether media flows although an answer has a value that the offer does not allow. */
  default boolean tolerates(
      String parameter, Map<String, String> offered, Map<String, String> answered) {
    return false;
  }

  /** Returns whether {@link #mayState} ever says no. */
  default boolean restrictsOwnParameters() {
    return false;
  }

  /**
   * Returns whether a parameter that is ours alone may stand in our offer or answer.
   *
   * @param ours all our parameters, as decided
   * @param offered all the offer's, or null if we make the offer
   */
  default boolean mayState(
      String parameter, Parameters ours, @Nullable Parameters offered, MediaDirection direction) {
    return true;
  }
}
