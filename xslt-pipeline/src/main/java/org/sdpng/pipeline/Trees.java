package org.sdpng.pipeline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmNode;
import org.sdpng.SdpngException;

/** Turns XML into the trees that the steps of one pipeline share, and back. Thread-safe. */
final class Trees {
  private final Processor processor = new Processor(false);

  Configuration configuration() {
    return processor.getUnderlyingConfiguration();
  }

  /** Parses XML that the model has written. */
  XdmNode parse(byte[] xml) {
    try {
      return processor.newDocumentBuilder().build(new StreamSource(new ByteArrayInputStream(xml)));
    } catch (SaxonApiException e) {
      throw new SdpngException("step-failed", "the description is not XML: " + e.getMessage());
    }
  }

  byte[] serialize(XdmNode tree) throws SaxonApiException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Serializer serializer = processor.newSerializer(bytes);
    serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
    serializer.serializeNode(tree);
    return bytes.toByteArray();
  }
}
