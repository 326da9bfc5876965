/**
 * Collapsing, offer/answer and selection. Start at {@link org.sdpng.negotiation.Collapser} or
 * {@link org.sdpng.negotiation.Negotiator}.
 */
module org.sdpng.negotiation {
  requires transitive org.sdpng.model;

  exports org.sdpng.negotiation;
  exports org.sdpng.negotiation.explanation;
  exports org.sdpng.negotiation.format;
  exports org.sdpng.negotiation.media;
}
