/**
 * Finds the calls in a capture or a log, and says what went wrong. Start at {@link
 * org.sdpng.calls.TraceReader}.
 */
module org.sdpng.calls {
  requires transitive org.sdpng.bridge;
  requires transitive org.sdpng.negotiation;

  exports org.sdpng.calls;
  exports org.sdpng.calls.model;
}
