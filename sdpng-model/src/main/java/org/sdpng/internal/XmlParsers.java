package org.sdpng.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.sax.WstxSAXParserFactory;
import com.ctc.wstx.stax.WstxInputFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.io.Stax2ByteArraySource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Parsers that read no DTD and open nothing. Descriptions, and the schemas and stylesheets that
 * ship, all go through them, so that a short run need not warm up the JDK's parser too.
 */
public final class XmlParsers {
  /** Content is read by recursion, so no limit can allow more levels than this. */
  public static final int DEEPEST = 1000;

  private static final WstxInputFactory FACTORY = factory();

  private XmlParsers() {}

  /** Returns a pull parser at the start of a document. */
  public static XMLStreamReader pull(byte[] document) throws XMLStreamException {
    return FACTORY.createXMLStreamReader(new Stax2ByteArraySource(document, 0, document.length));
  }

  /** Returns a new SAX parser. */
  public static XMLReader sax() {
    // A factory keeps the names that its parsers have read, so each gets its own.
    WstxSAXParserFactory parsers = new WstxSAXParserFactory(factory());
    parsers.setNamespaceAware(true);
    try {
      return parsers.newSAXParser().getXMLReader();
    } catch (SAXException failure) {
      throw new IllegalStateException("Woodstox has no SAX parser", failure);
    }
  }

  private static WstxInputFactory factory() {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST + 1);
    return factory;
  }
}
