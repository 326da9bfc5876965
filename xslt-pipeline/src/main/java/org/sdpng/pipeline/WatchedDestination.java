package org.sdpng.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.AbstractDestination;
import net.sf.saxon.s9api.Destination;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.serialize.SerializationProperties;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.SchemaType;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;

/** Holds a step's output to the limits as it grows, and notes what wrote each element. */
final class WatchedDestination extends AbstractDestination {
  private final Destination target;
  private final Limits limits;
  private final List<@Nullable Location> origins = new ArrayList<>();

  WatchedDestination(Destination target, Limits limits) {
    this.target = target;
    this.limits = limits;
  }

  /** Returns the instruction that wrote an element, counted from 0 in document order, or null. */
  @Nullable Location origin(int element) {
    return element >= 0 && element < origins.size() ? origins.get(element) : null;
  }

  @Override
  public Receiver getReceiver(PipelineConfiguration pipe, SerializationProperties properties)
      throws SaxonApiException {
    return new Watcher(target.getReceiver(pipe, properties));
  }

  @Override
  public void close() throws SaxonApiException {
    target.close();
  }

  private final class Watcher extends ProxyReceiver {
    private final Deque<Integer> open = new ArrayDeque<>();
    private long characters;

    Watcher(Receiver next) {
      super(next);
    }

    @Override
    public void startElement(
        NodeName name,
        SchemaType type,
        AttributeMap attributes,
        NamespaceMap namespaces,
        Location location,
        int properties)
        throws XPathException {
      open.push(origins.size());
      origins.add(null);
      check(Limit.XML_DEPTH, open.size());
      check(Limit.XML_ELEMENTS, origins.size());
      note(location, 0);
      for (AttributeInfo attribute : attributes) {
        note(attribute.getLocation(), attribute.getValue().length());
      }
      super.startElement(name, type, attributes, namespaces, location, properties);
    }

    @Override
    public void characters(UnicodeString text, Location location, int properties)
        throws XPathException {
      note(location, text.length());
      super.characters(text, location, properties);
    }

    @Override
    public void endElement() throws XPathException {
      open.pop();
      super.endElement();
    }

    /** Saxon prints the stack trace of any exception that is not of its own kind. */
    private void check(Limit limit, long amount) throws XPathException {
      try {
        limits.check(limit, amount);
      } catch (LimitException passed) {
        throw new XPathException(passed);
      }
    }

    private void note(@Nullable Location location, long length) throws XPathException {
      characters += length;
      check(Limit.XML_BYTES, characters);
      if (location != null && location.getLineNumber() > 0 && !open.isEmpty()) {
        origins.set(open.element(), location.saveLocation());
      }
    }
  }
}
