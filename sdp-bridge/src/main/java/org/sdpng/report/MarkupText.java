package org.sdpng.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.References;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Secrets;

/** XML in one spelling, free of its prefixes and indentation. */
final class MarkupText {
  private MarkupText() {}

  static void add(String subject, List<Markup> content, Facts facts) {
    facts.add(
        subject,
        of(content, "", (name, text) -> text),
        () -> of(content, "", Secrets::formatParameter));
  }

  /** {@code shown} gives the text of an element or an attribute, given its name. */
  private static String of(List<Markup> content, String parent, BinaryOperator<String> shown) {
    StringBuilder text = new StringBuilder();
    for (Markup item : content) {
      if (item instanceof Markup.Element element) {
        Map<String, String> attributes = new TreeMap<>(element.attributes());
        attributes.replaceAll(
            (name, value) -> shown.apply(name.substring(name.indexOf('}') + 1), value));
        text.append('<').append(name(element.name())).append(attributes(attributes));
        String inner = of(element.content(), element.name().getLocalPart(), shown);
        text.append(inner.isEmpty() ? "/>" : ">" + inner + "</>");
      } else if (item instanceof Markup.Text words) {
        text.append(
            shown
                .apply(parent, String.join(" ", Words.split(words.text())))
                .replace("&", "&amp;")
                .replace("<", "&lt;"));
      }
    }
    return text.toString();
  }

  /**
   * A constraint of ours names capabilities. Returns it with their encodings, where they have one.
   */
  static Markup.Element byEncoding(Markup.Element constraint, References references) {
    if (!Namespace.CONSTRAINTS.has(constraint.name())) {
      return constraint;
    }
    Map<String, String> attributes = new TreeMap<>(constraint.attributes());
    attributes.remove("name");
    attributes.computeIfPresent(
        "of",
        (key, names) ->
            Words.split(names).stream()
                .map(name -> encoding(name, references))
                .sorted()
                .collect(Collectors.joining(" ")));
    return new Markup.Element(constraint.name(), attributes, Map.of(), constraint.content());
  }

  static String name(QName element) {
    return Namespace.of(element)
        .map(namespace -> namespace.prefix() + ":" + element.getLocalPart())
        .orElse(element.toString());
  }

  static String attributes(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .map(entry -> " " + entry.getKey() + "=\"" + entry.getValue() + "\"")
        .collect(Collectors.joining());
  }

  private static String encoding(String name, References references) {
    return references.find(name).map(references::resolve).stream()
        .flatMap(definition -> definition.features().stream())
        .filter(
            feature -> Set.of("encoding", "sampling").contains(feature.element().getLocalPart()))
        .map(feature -> feature.value().text().toUpperCase(Locale.ROOT))
        .sorted(Comparator.reverseOrder())
        .reduce((first, second) -> first + "/" + second)
        .orElse(name);
  }
}
