package org.sdpng.negotiation.parameters;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.MediaDirection;

/** What a standard format rule knows beyond what users' rules can say. Names are in lower case. */
public interface ParameterRule {
  /** The value of a flag that is stated. */
  String PRESENT = "(present)";

  /** The value of a flag whose absence says no. */
  String ABSENT = "(absent)";

  /** Returns whether a decided parameter has no value, so that its name alone says yes. */
  default boolean isFlag(String parameter) {
    return false;
  }

  /** Sets the values that the stated ones imply. */
  default void imply(Map<String, String> values) {}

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
      String parameter,
      Map<String, String> ours,
      @Nullable Map<String, String> offered,
      MediaDirection direction) {
    return true;
  }
}
