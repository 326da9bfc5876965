package org.sdpng.xml;

import jakarta.xml.bind.JAXBElement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.jaxb.Alt;
import org.sdpng.jaxb.AnyFeature;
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
import org.sdpng.text.SortedAttributes;

/** Makes the model from the bound tree, and shows each piece to the {@link Rules}. */
final class TreeReader {
  private final Sdpng root;
  private final DocumentFeed feed;
  private final Rules rules;
  private final ValueReader values;

  TreeReader(Sdpng root, DocumentFeed feed, Rules rules, Limits limits, Findings findings) {
    this.root = root;
    this.feed = feed;
    this.rules = rules;
    this.values = new ValueReader(limits, findings);
  }

  Description description() {
    SortedAttributes attributes = attributes(root.getOtherAttributes(), "owner", root.getOwner());
    attributes = attributes.with("id", root.getId()).with("version", root.getVersion());
    Description description =
        new Description(
            root.getCap() == null
                ? List.of()
                : definitions(root.getCap().getAny(), feed.places("cap"), Rules.Section.CAP),
            root.getDef() == null
                ? List.of()
                : definitions(root.getDef().getAny(), feed.places("def"), Rules.Section.DEF),
            root.getCfg() == null ? List.of() : components(),
            feed.constraints,
            root.getInfo() == null ? List.of() : parts(),
            attributes,
            feed.namespaces);
    rules.references(description);
    return description;
  }

  private List<Definition> definitions(
      List<Object> bound, Iterator<Place> places, Rules.Section section) {
    Definition[] definitions = new Definition[bound.size()];
    for (int i = 0; i < definitions.length; i++) {
      OpenDefinition source = (OpenDefinition) ((JAXBElement<?>) bound.get(i)).getValue();
      Place place = places.next();
      List<Object> children = source.getAny();
      Feature[] features = new Feature[children.size()];
      for (int j = 0; j < features.length; j++) {
        Place featurePlace = places.next();
        features[j] =
            feature((AnyFeature) ((JAXBElement<?>) children.get(j)).getValue(), featurePlace);
        rules.feature(features[j], featurePlace, section);
      }
      SortedAttributes attributes =
          attributes(source.getOtherAttributes(), "endpoint", source.getEndpoint());
      definitions[i] =
          new Definition(
              place.element(), source.getName(), source.getRef(), List.of(features), attributes);
      rules.definition(definitions[i], place, section);
    }
    return List.of(definitions);
  }

  private Feature feature(AnyFeature source, Place place) {
    SortedAttributes attributes = attributes(source.getOtherAttributes());
    Value value = values.value(Objects.toString(source.getValue(), ""), attributes, place);
    return new Feature(
        place.element(),
        value,
        values.optional(source.getStatus(), place),
        attributes.with("val", null).with("min", null).with("max", null));
  }

  private List<Component> components() {
    Iterator<Place> places = feed.places("cfg");
    List<Component> components = new ArrayList<>();
    for (org.sdpng.jaxb.Component source : root.getCfg().getComponent()) {
      rules.component(source.getName(), places.next());
      String media = source.getMedia();
      List<Alternative> alternatives = new ArrayList<>(source.getAlt().size());
      for (Alt alt : source.getAlt()) {
        rules.alternative(alt.getName(), places.next());
        SortedAttributes attributes =
            attributes(alt.getOtherAttributes(), "endpoint", alt.getEndpoint());
        if (media == null) {
          media = alt.getMedia();
        } else if (!media.equals(alt.getMedia())) {
          attributes = attributes.with("media", alt.getMedia());
        }
        alternatives.add(
            new Alternative(
                alt.getName(),
                alt.getStatus(),
                definitions(alt.getAny(), places, Rules.Section.CFG),
                attributes));
      }
      components.add(
          new Component(
              source.getName(),
              media != null ? media : mediaOfCodecs(alternatives),
              source.getStatus(),
              alternatives,
              attributes(source.getOtherAttributes(), "endpoint", source.getEndpoint())));
    }
    return components;
  }

  private static @Nullable String mediaOfCodecs(List<Alternative> alternatives) {
    for (Alternative alternative : alternatives) {
      for (Definition definition : alternative.definitions()) {
        if (Namespace.AUDIO.has(definition.element())) {
          return "audio";
        }
        if (Namespace.VIDEO.has(definition.element())) {
          return "video";
        }
      }
    }
    return null;
  }

  private List<Part> parts() {
    Iterator<Place> places = feed.places("info");
    List<Part> parts = new ArrayList<>();
    for (org.sdpng.jaxb.Part source : root.getInfo().getPart()) {
      Part part =
          new Part(
              Objects.toString(source.getType(), ""),
              source.getRef(),
              feed.partContents.get(parts.size()),
              attributes(source.getOtherAttributes(), "endpoint", source.getEndpoint()));
      rules.part(part, places.next());
      parts.add(part);
    }
    return parts;
  }

  private static SortedAttributes attributes(
      Map<QName, String> bound, String name, @Nullable String value) {
    return attributes(bound).with(name, value);
  }

  private static SortedAttributes attributes(Map<QName, String> bound) {
    SortedAttributes attributes = SortedAttributes.NONE;
    if (bound.isEmpty()) {
      return attributes;
    }
    for (Map.Entry<QName, String> attribute : bound.entrySet()) {
      QName name = attribute.getKey();
      boolean hidden = name.getNamespaceURI().equals(DocumentFeed.HIDDEN_XSI);
      attributes =
          attributes.with(
              (hidden
                      ? new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name.getLocalPart())
                      : name)
                  .toString(),
              attribute.getValue());
    }
    return attributes;
  }
}
