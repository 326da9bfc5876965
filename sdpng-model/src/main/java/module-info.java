/** The SDPng model, its XML form and its validation. Start at {@link org.sdpng.xml.SdpngXml}. */
@SuppressWarnings("module") // The modules that some packages are exported to are built later.
module org.sdpng.model {
  requires transitive java.xml;
  requires transitive jakarta.xml.bind;
  requires transitive org.jspecify;
  requires com.ctc.wstx;
  requires org.glassfish.jaxb.runtime;

  exports org.sdpng;
  exports org.sdpng.model;
  exports org.sdpng.xml;
  exports org.sdpng.view to
      org.sdpng.bridge,
      org.sdpng.negotiation;
  exports org.sdpng.internal to
      org.sdpng.bridge,
      org.sdpng.calls,
      org.sdpng.negotiation,
      org.sdpng.pipeline;
  exports org.sdpng.text to
      org.sdpng.bridge,
      org.sdpng.calls,
      org.sdpng.negotiation,
      org.sdpng.pipeline;
  exports org.sdpng.vocabulary to
      org.sdpng.bridge,
      org.sdpng.calls,
      org.sdpng.negotiation,
      org.sdpng.pipeline;

  // The classes that XJC generates from the schemas.
  exports org.sdpng.jaxb;
  exports org.sdpng.jaxb.audio;
  exports org.sdpng.jaxb.constraints;
  exports org.sdpng.jaxb.dtls;
  exports org.sdpng.jaxb.ice;
  exports org.sdpng.jaxb.rtp;
  exports org.sdpng.jaxb.sctp;
  exports org.sdpng.jaxb.sdes;
  exports org.sdpng.jaxb.sdp;
  exports org.sdpng.jaxb.video;

  opens org.sdpng.jaxb;
  opens org.sdpng.jaxb.audio;
  opens org.sdpng.jaxb.constraints;
  opens org.sdpng.jaxb.dtls;
  opens org.sdpng.jaxb.ice;
  opens org.sdpng.jaxb.rtp;
  opens org.sdpng.jaxb.sctp;
  opens org.sdpng.jaxb.sdes;
  opens org.sdpng.jaxb.sdp;
  opens org.sdpng.jaxb.video;
}
