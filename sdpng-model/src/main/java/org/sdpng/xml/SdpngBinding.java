package org.sdpng.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import org.glassfish.jaxb.runtime.marshaller.NamespacePrefixMapper;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.model.Description;
import org.sdpng.model.Namespace;
import org.sdpng.text.Words;

/**
 * Goes between a description and the JAXB classes of its packages. Immutable and thread-safe, which
 * a tree is not.
 *
 * <pre>{@code
 * Sdpng tree = SdpngBinding.standard().toTree(description).value();
 * tree.getDef().getDefinitions(Udp.class).get(0).setRtpPort(5004);
 * Description moved = SdpngBinding.standard().toDescription(tree).value();
 * }</pre>
 */
public final class SdpngBinding {
  private static final SdpngBinding STANDARD =
      of(
          List.of(
              org.sdpng.jaxb.ObjectFactory.class,
              org.sdpng.jaxb.audio.ObjectFactory.class,
              org.sdpng.jaxb.video.ObjectFactory.class,
              org.sdpng.jaxb.rtp.ObjectFactory.class,
              org.sdpng.jaxb.sdp.ObjectFactory.class,
              org.sdpng.jaxb.ice.ObjectFactory.class,
              org.sdpng.jaxb.dtls.ObjectFactory.class,
              org.sdpng.jaxb.sdes.ObjectFactory.class,
              org.sdpng.jaxb.sctp.ObjectFactory.class,
              org.sdpng.jaxb.constraints.ObjectFactory.class),
          Limits.standard());

  private final List<Class<?>> classes;
  private final JAXBContext context;
  private final Limits limits;

  private SdpngBinding(List<Class<?>> classes, JAXBContext context, Limits limits) {
    this.classes = classes;
    this.context = context;
    this.limits = limits;
  }

  /** Returns the binding of all standard packages, with the default limits. */
  public static SdpngBinding standard() {
    return STANDARD;
  }

  /**
   * Returns this binding with one more package, given its {@code ObjectFactory}. That is slow, so
   * keep the result.
   *
   * @throws SdpngException if JAXB cannot bind the class
   */
  public SdpngBinding withPackage(Class<?> objectFactory) {
    List<Class<?>> all = new ArrayList<>(classes);
    all.add(objectFactory);
    return of(List.copyOf(all), limits);
  }

  /** Returns this binding with other limits. */
  public SdpngBinding withLimits(Limits limits) {
    return new SdpngBinding(classes, context, limits);
  }

  /** Returns the context of its packages. No limit or guard applies to its unmarshallers. */
  public JAXBContext context() {
    return context;
  }

  /**
   * Returns a new tree. Elements of a package that is not bound are DOM elements in it. A warning
   * says if a bound class has no place for some of the description.
   *
   * @throws SdpngException if the description cannot be written as XML
   */
  public Result<Sdpng> toTree(Description description) {
    byte[] document = SdpngXml.standard().withLimits(limits).write(description);
    Sdpng tree;
    try {
      Unmarshaller unmarshaller = context.createUnmarshaller();
      // JAXB tells of some losses and not of others, so they are counted afterwards instead.
      unmarshaller.setEventHandler(event -> true);
      tree = (Sdpng) unmarshaller.unmarshal(new Cursor(document, limits).reader);
    } catch (JAXBException failure) {
      throw refusal("the description does not fit the bound classes", failure);
    }
    // JAXB drops xsi:schemaLocation, though it writes one that the tree has.
    description
        .attributes()
        .forEach(
            (key, value) -> {
              QName name = QName.valueOf(key);
              if (name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                tree.getOtherAttributes().put(name, value);
              }
            });
    String message =
        "the bound classes have no place for some elements, attributes or text, which the tree"
            + " lacks; validate the description against the packages' schemas";
    boolean whole = size(marshal(tree)) >= size(document);
    return new Result<>(
        tree, whole ? List.of() : List.of(Diagnostic.warning("not-bound", message)));
  }

  /**
   * Returns the description that a tree holds, with the warnings that reading it as XML would give.
   *
   * @throws SdpngException if the tree cannot be written as XML, has no clear meaning, or is over a
   *     limit
   */
  public Result<Description> toDescription(Sdpng tree) {
    byte[] document = marshal(tree);
    try {
      Result<Description> read = SdpngXml.standard().withLimits(limits).read(document);
      return new Result<>(read.value(), withoutPlaces(read.diagnostics()));
    } catch (LimitException refused) {
      throw refused;
    } catch (SdpngException refused) {
      throw new SdpngException(withoutPlaces(refused.diagnostics()));
    }
  }

  private static SdpngBinding of(List<Class<?>> classes, Limits limits) {
    try {
      return new SdpngBinding(
          classes,
          new JAXBContextFactory().createContext(classes.toArray(Class<?>[]::new), Map.of()),
          limits);
    } catch (JAXBException failure) {
      throw refusal("JAXB cannot bind the package", failure);
    }
  }

  private byte[] marshal(Sdpng tree) {
    EventWriter writer = new EventWriter(limits);
    try {
      Marshaller marshaller = context.createMarshaller();
      marshaller.setProperty("org.glassfish.jaxb.namespacePrefixMapper", new StandardPrefixes());
      marshaller.marshal(tree, writer);
    } catch (JAXBException failure) {
      throw refusal("the tree cannot be written", failure);
    }
    return writer.bytes();
  }

  /** Counts elements, attributes, and runs of text. Spelling changes none of them. */
  private int size(byte[] document) {
    Cursor cursor = new Cursor(document, limits);
    int count = 0;
    boolean inText = false;
    for (int event = cursor.next();
        event != XMLStreamConstants.END_DOCUMENT;
        event = cursor.next()) {
      if (event != XMLStreamConstants.CHARACTERS) {
        count += cursor.reader.isStartElement() ? 1 + cursor.reader.getAttributeCount() : 0;
        inText = false;
      } else if (!inText && !cursor.reader.isWhiteSpace()) {
        count++;
        inText = true;
      }
    }
    return count;
  }

  /** The places are in a text that the caller never sees. */
  private static List<Diagnostic> withoutPlaces(List<Diagnostic> found) {
    return found.stream()
        .map(one -> new Diagnostic(one.severity(), one.code(), one.message(), 0, 0))
        .toList();
  }

  private static SdpngException refusal(String what, JAXBException failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof SdpngException ours) {
      return ours;
    }
    return new SdpngException(
        "not-bound", what + ": " + String.join(" ", Words.split(cause.toString())));
  }

  /** With our own prefixes on the root, DOM content does not declare them again. */
  private static final class StandardPrefixes extends NamespacePrefixMapper {
    @Override
    public @Nullable String getPreferredPrefix(
        String uri, @Nullable String suggestion, boolean required) {
      for (Namespace namespace : Namespace.values()) {
        if (namespace.uri().equals(uri)) {
          return namespace == Namespace.BASE && !required ? "" : namespace.prefix();
        }
      }
      return suggestion;
    }

    @Override
    public String[] getPreDeclaredNamespaceUris2() {
      return Stream.of(Namespace.values())
          .flatMap(namespace -> Stream.of(namespace.prefix(), namespace.uri()))
          .toArray(String[]::new);
    }
  }
}
