/**
 * Chains of XSLT 3.0 steps over session descriptions. Start at {@link org.sdpng.pipeline.Pipeline}.
 */
@SuppressWarnings("requires-automatic") // Saxon has no module descriptor.
module org.sdpng.pipeline {
  requires transitive org.sdpng.model;
  requires Saxon.HE;

  exports org.sdpng.pipeline;
}
