package org.sdpng.pipeline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.UnaryOperator;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmNode;
import org.sdpng.SdpngException;
import org.sdpng.internal.XmlParsers;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Turns XML into the trees that the steps of one chain share, and back. Thread-safe. */
final class Trees {
  /** Saxon never forgets an XML name, and numbers them as they come. This many take some 5 MB. */
  private static final int MANY_NAMES = 20_000;

  private final Processor processor = new Processor(false);

  Configuration configuration() {
    return processor.getUnderlyingConfiguration();
  }

  /** Returns whether inputs have brought so many names that it is time to start afresh. */
  boolean isCrowded() {
    return hasName(MANY_NAMES);
  }

  /** Returns whether Saxon can take no more names. */
  boolean isFull() {
    return hasName(NamePool.FP_MASK - 1);
  }

  /** Parses XML that the model has written, with each namespace passed through a function. */
  XdmNode parse(byte[] xml, UnaryOperator<String> namespaces) {
    // A parser that is used again keeps every name that it has read.
    XMLFilterImpl parser = new Renaming(namespaces);
    parser.setParent(XmlParsers.sax());
    try {
      return processor
          .newDocumentBuilder()
          .build(new SAXSource(parser, new InputSource(new ByteArrayInputStream(xml))));
    } catch (SaxonApiException | NamePool.NamePoolLimitException e) {
      throw new SdpngException(
          "step-failed",
          isFull()
              ? "the description has more distinct XML names than the million that Saxon can hold"
              : "the description is not XML: " + e.getMessage());
    }
  }

  byte[] serialize(XdmNode tree) throws SaxonApiException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Serializer serializer = processor.newSerializer(bytes);
    serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
    serializer.serializeNode(tree);
    return bytes.toByteArray();
  }

  private boolean hasName(int number) {
    return configuration().getNamePool().getUnprefixedQName(number) != null;
  }

  private static final class Renaming extends XMLFilterImpl {
    private final UnaryOperator<String> namespaces;

    Renaming(UnaryOperator<String> namespaces) {
      this.namespaces = namespaces;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
      super.startPrefixMapping(prefix, namespaces.apply(uri));
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      AttributesImpl renamed = new AttributesImpl(attributes);
      for (int i = 0; i < renamed.getLength(); i++) {
        renamed.setURI(i, namespaces.apply(renamed.getURI(i)));
      }
      super.startElement(namespaces.apply(uri), local, name, renamed);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      super.endElement(namespaces.apply(uri), local, name);
    }
  }
}
