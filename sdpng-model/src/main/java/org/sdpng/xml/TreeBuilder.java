package org.sdpng.xml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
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
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;

/** Makes the bound tree of a description, and lists the real names of its stand-in elements. */
final class TreeBuilder {
  private static final ObjectFactory FACTORY = new ObjectFactory();

  final Prefixes prefixes;

  /** The prefixed name of each definition and feature, in document order. */
  final List<String> names = new ArrayList<>(64);

  private final Map<QName, String> prefixed = new HashMap<>(64);
  private final Limits limits;
  private final Sdpng root = new Sdpng();

  TreeBuilder(Description description, Limits limits) {
    this.limits = limits;
    prefixes = new Prefixes(description.namespaces());
    root.setOwner(description.attributes().get("owner"));
    root.setId(description.attributes().get("id"));
    root.setVersion(description.attributes().get("version"));
    others(description.attributes(), root.getOtherAttributes(), "owner", "id", "version");
    if (!description.capabilities().isEmpty()) {
      root.setCap(new Cap());
      definitions(description.capabilities(), root.getCap().getAny());
    }
    if (!description.definitions().isEmpty()) {
      root.setDef(new Def());
      definitions(description.definitions(), root.getDef().getAny());
    }
    root.setCfg(new Cfg());
    for (Component component : description.components()) {
      root.getCfg().getComponent().add(component(component));
    }
    if (!description.constraints().isEmpty()) {
      description.constraints().forEach(constraint -> requirePackage(constraint.name()));
      root.setConstraints(new Constraints());
    }
    if (!description.parts().isEmpty()) {
      root.setInfo(new Info());
      for (Part part : description.parts()) {
        root.getInfo().getPart().add(part(part));
      }
    }
  }

  Sdpng root() {
    return root;
  }

  private void definitions(List<Definition> definitions, List<Object> into) {
    for (Definition definition : definitions) {
      name(definition.element());
      OpenDefinition bound = new OpenDefinition();
      bound.setName(definition.name());
      bound.setRef(definition.ref());
      bound.setEndpoint(definition.endpoint());
      refuse(definition.attributes(), "name", "ref");
      others(definition.attributes(), bound.getOtherAttributes(), "endpoint");
      for (Feature feature : definition.features()) {
        bound.getAny().add(FACTORY.createAnyFeature(feature(feature)));
      }
      into.add(FACTORY.createOpenDefinition(bound));
    }
  }

  private AnyFeature feature(Feature feature) {
    name(feature.element());
    AnyFeature bound = new AnyFeature();
    bound.setValue("");
    if (feature.value() instanceof Value.Numeric number) {
      number(bound, "val", number.value());
    } else if (feature.value() instanceof Value.Range range) {
      number(bound, "min", range.min());
      number(bound, "max", range.max());
    } else {
      bound.setValue(feature.value().text());
    }
    if (feature.optional()) {
      bound.setStatus("opt");
    }
    if (!feature.attributes().isEmpty()) {
      refuse(feature.attributes(), "status", "val", "min", "max");
      others(feature.attributes(), bound.getOtherAttributes());
    }
    return bound;
  }

  private void number(AnyFeature bound, String attribute, @Nullable BigDecimal number) {
    if (number != null) {
      limits.check(Limit.NUMBER_DIGITS, Math.abs((long) number.scale()));
      String text = number.toPlainString();
      limits.check(Limit.NUMBER_DIGITS, ValueReader.digits(text));
      bound.getOtherAttributes().put(new QName(attribute), text);
    }
  }

  private org.sdpng.jaxb.Component component(Component component) {
    org.sdpng.jaxb.Component bound = new org.sdpng.jaxb.Component();
    bound.setName(component.name());
    bound.setMedia(component.media());
    bound.setStatus(component.status());
    bound.setEndpoint(component.endpoint());
    refuse(component.attributes(), "name", "media", "status");
    others(component.attributes(), bound.getOtherAttributes(), "endpoint");
    for (Alternative alternative : component.alternatives()) {
      Alt alt = new Alt();
      alt.setName(alternative.name());
      alt.setMedia(alternative.attributes().get("media"));
      alt.setStatus(alternative.status());
      alt.setEndpoint(alternative.endpoint());
      refuse(alternative.attributes(), "name", "status");
      others(alternative.attributes(), alt.getOtherAttributes(), "endpoint", "media");
      definitions(alternative.definitions(), alt.getAny());
      bound.getAlt().add(alt);
    }
    return bound;
  }

  private org.sdpng.jaxb.Part part(Part part) {
    org.sdpng.jaxb.Part bound = new org.sdpng.jaxb.Part();
    bound.setType(part.type());
    bound.setRef(part.ref());
    bound.setEndpoint(part.attributes().get("endpoint"));
    refuse(part.attributes(), "type", "ref");
    others(part.attributes(), bound.getOtherAttributes(), "endpoint");
    return bound;
  }

  private void name(QName element) {
    String name = prefixed.get(element);
    if (name == null) {
      requirePackage(element);
      name = prefixes.of(element) + ":" + XmlOutput.name(element.getLocalPart());
      prefixed.put(element, name);
    }
    names.add(name);
  }

  private static void requirePackage(QName element) {
    if (element.getNamespaceURI().isEmpty() || Namespace.BASE.has(element)) {
      throw new SdpngException(
          "not-writable",
          "the element "
              + Printable.quote(element.getLocalPart())
              + " needs the namespace of a package");
    }
  }

  /** Copies the attributes that have no property of their own in the bound class. */
  private void others(Map<String, String> attributes, Map<QName, String> into, String... bound) {
    if (attributes.isEmpty()) {
      return;
    }
    attributes.forEach(
        (key, value) -> {
          if (!Arrays.asList(bound).contains(key)) {
            QName name = XmlOutput.attributeName(key);
            if (!name.getNamespaceURI().isEmpty()) {
              prefixes.of(name);
            }
            into.put(name, value);
          }
        });
  }

  private static void refuse(Map<String, String> attributes, String... reserved) {
    if (attributes.isEmpty()) {
      return;
    }
    for (String name : reserved) {
      if (attributes.containsKey(name)) {
        throw new SdpngException(
            "not-writable",
            "'"
                + name
                + "' cannot be a further attribute here; set the property that it stands for");
      }
    }
  }
}
