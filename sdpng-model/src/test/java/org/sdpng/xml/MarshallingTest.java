package org.sdpng.xml;

import static org.junit.jupiter.api.Assertions.assertFalse;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMResult;
import org.junit.jupiter.api.Test;
import org.sdpng.jaxb.Alt;
import org.sdpng.jaxb.AnyFeature;
import org.sdpng.jaxb.Cap;
import org.sdpng.jaxb.Cfg;
import org.sdpng.jaxb.Constraints;
import org.sdpng.jaxb.Def;
import org.sdpng.jaxb.Info;
import org.sdpng.jaxb.ObjectFactory;
import org.sdpng.jaxb.OpenDefinition;
import org.sdpng.jaxb.Sdpng;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Part;
import org.sdpng.model.Value;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

/** Holds the writer to JAXB, which marshals a tree that is built here without the writer's help. */
class MarshallingTest {
  private final Document dom;

  MarshallingTest() throws Exception {
    dom = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
  }

  @Test
  void theWriterGivesWhatJaxbMarshals() throws Exception {
    JAXBContext context = JAXBContext.newInstance(ObjectFactory.class);
    for (int seed = 0; seed < 150; seed++) {
      Description description = new RandomDescriptions(seed).next();
      // Into a DOM, because in a stream JAXB leaves an attribute's tab unescaped.
      DOMResult marshalled = new DOMResult();
      context.createMarshaller().marshal(root(description), marshalled);
      Diff diff =
          DiffBuilder.compare(marshalled.getNode())
              .withTest(SdpngXml.standard().write(description))
              .ignoreElementContentWhitespace()
              .checkForSimilar()
              .build();
      assertFalse(diff.hasDifferences(), "seed " + seed + ": " + diff);
    }
  }

  private Sdpng root(Description description) {
    Sdpng root = new Sdpng();
    Map<String, String> attributes = new HashMap<>(description.attributes());
    root.setOwner(attributes.remove("owner"));
    root.setId(attributes.remove("id"));
    root.setVersion(attributes.remove("version"));
    copy(attributes, root.getOtherAttributes());
    if (!description.capabilities().isEmpty()) {
      root.setCap(new Cap());
      definitions(description.capabilities(), root.getCap().getAny());
    }
    if (!description.definitions().isEmpty()) {
      root.setDef(new Def());
      definitions(description.definitions(), root.getDef().getAny());
    }
    root.setCfg(new Cfg());
    description.components().forEach(item -> root.getCfg().getComponent().add(component(item)));
    if (!description.constraints().isEmpty()) {
      root.setConstraints(new Constraints());
      description.constraints().forEach(item -> root.getConstraints().getAny().add(element(item)));
    }
    if (!description.parts().isEmpty()) {
      root.setInfo(new Info());
      description.parts().forEach(item -> root.getInfo().getPart().add(part(item)));
    }
    return root;
  }

  private static org.sdpng.jaxb.Component component(Component component) {
    org.sdpng.jaxb.Component bound = new org.sdpng.jaxb.Component();
    bound.setName(component.name());
    bound.setMedia(component.media());
    bound.setStatus(component.status());
    copy(component.attributes(), bound.getOtherAttributes());
    for (Alternative alternative : component.alternatives()) {
      Alt alt = new Alt();
      alt.setName(alternative.name());
      alt.setStatus(alternative.status());
      copy(alternative.attributes(), alt.getOtherAttributes());
      definitions(alternative.definitions(), alt.getAny());
      bound.getAlt().add(alt);
    }
    return bound;
  }

  private static void definitions(List<Definition> definitions, List<Object> into) {
    for (Definition definition : definitions) {
      OpenDefinition bound = new OpenDefinition();
      bound.setName(definition.name());
      bound.setRef(definition.ref());
      copy(definition.attributes(), bound.getOtherAttributes());
      for (Feature feature : definition.features()) {
        bound
            .getAny()
            .add(new JAXBElement<>(feature.element(), AnyFeature.class, feature(feature)));
      }
      into.add(new JAXBElement<>(definition.element(), OpenDefinition.class, bound));
    }
  }

  private static AnyFeature feature(Feature feature) {
    AnyFeature bound = new AnyFeature();
    Map<String, String> attributes = new HashMap<>(feature.attributes());
    bound.setValue("");
    bound.setStatus(feature.optional() ? "opt" : null);
    if (feature.value() instanceof Value.Numeric number) {
      attributes.put("val", number.text());
    } else if (feature.value() instanceof Value.Range range) {
      Optional.ofNullable(range.min()).ifPresent(min -> attributes.put("min", min.toPlainString()));
      Optional.ofNullable(range.max()).ifPresent(max -> attributes.put("max", max.toPlainString()));
    } else {
      bound.setValue(feature.value().text());
    }
    copy(attributes, bound.getOtherAttributes());
    return bound;
  }

  private org.sdpng.jaxb.Part part(Part part) {
    org.sdpng.jaxb.Part bound = new org.sdpng.jaxb.Part();
    bound.setType(part.type());
    bound.setRef(part.ref());
    copy(part.attributes(), bound.getOtherAttributes());
    StringBuilder text = new StringBuilder();
    for (Markup item : part.content()) {
      // JAXB puts a space between two strings of mixed content.
      if (item instanceof Markup.Element child) {
        bound.getContent().addAll(List.of(text.toString(), element(child)));
        text.setLength(0);
      } else {
        text.append(((Markup.Text) item).text());
      }
    }
    bound.getContent().add(text.toString());
    return bound;
  }

  private Element element(Markup.Element markup) {
    Element element =
        dom.createElementNS(markup.name().getNamespaceURI(), markup.name().getLocalPart());
    markup
        .attributes()
        .forEach(
            (key, value) -> {
              QName name = QName.valueOf(key);
              String local = name.getLocalPart();
              String prefix = local.equals("lang") ? "xml:" : key.equals(local) ? "" : local + ":";
              element.setAttributeNS(
                  key.equals(local) ? null : name.getNamespaceURI(), prefix + local, value);
            });
    for (Markup item : markup.content()) {
      element.appendChild(
          item instanceof Markup.Element child
              ? element(child)
              : dom.createTextNode(((Markup.Text) item).text()));
    }
    return element;
  }

  private static void copy(Map<String, String> attributes, Map<QName, String> into) {
    attributes.forEach((key, value) -> into.put(QName.valueOf(key), value));
  }
}
