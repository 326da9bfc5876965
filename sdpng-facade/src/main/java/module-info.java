/** All of sdpng. Start at {@link org.sdpng.facade.Sdpng}. */
module org.sdpng {
  requires transitive org.sdpng.bridge;
  requires transitive org.sdpng.calls;
  requires transitive org.sdpng.negotiation;
  requires transitive org.sdpng.pipeline;

  exports org.sdpng.facade;
}
