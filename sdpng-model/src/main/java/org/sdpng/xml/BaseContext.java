package org.sdpng.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.transform.sax.SAXSource;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.sdpng.jaxb.ObjectFactory;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.model.Namespace;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/**
 * The JAXB context of the base schema. Every package's definitions are bound as {@code
 * open-definition} and its features as {@code any-feature}, so a package that we have never seen
 * takes the same path as our own.
 */
final class BaseContext {
  static final String BASE = Namespace.BASE.uri();
  static final String DEFINITION = "open-definition";
  static final String FEATURE = "any-feature";

  private static final JAXBContext CONTEXT = context();

  // They are not thread-safe, and are slow to make. One that has thrown is not put back.
  private static final Queue<Unmarshaller> UNMARSHALLERS = new ConcurrentLinkedQueue<>();

  private BaseContext() {}

  static Sdpng unmarshal(XMLReader feed) {
    try {
      Unmarshaller idle = UNMARSHALLERS.poll();
      Unmarshaller unmarshaller = idle != null ? idle : CONTEXT.createUnmarshaller();
      Sdpng root = (Sdpng) unmarshaller.unmarshal(new SAXSource(feed, new InputSource()));
      UNMARSHALLERS.add(unmarshaller);
      return root;
    } catch (JAXBException failure) {
      throw new IllegalStateException(
          "the bound classes refused what the feed let through", failure);
    }
  }

  private static JAXBContext context() {
    try {
      return new JAXBContextFactory().createContext(new Class<?>[] {ObjectFactory.class}, Map.of());
    } catch (JAXBException failure) {
      throw new IllegalStateException("the bound classes do not load", failure);
    }
  }
}
