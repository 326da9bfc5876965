package org.sdpng.xml;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.model.Value;

/** Seeded descriptions that use every part of the model, with awkward names and text. */
final class RandomDescriptions {
  private static final List<String> WORDS =
      List.of(
          "PCMU",
          "8000",
          "a&b",
          "<x>",
          "\"q\"",
          "]]>",
          "\u00e9\u0141",
          "\ud83d\udcde",
          "?=",
          "x".repeat(700));
  private static final List<String> FOREIGN =
      List.of(
          "{urn:example:x}a",
          "{urn:example:y}b",
          "{urn:example:z}c",
          "{http://www.w3.org/XML/1998/namespace}lang");
  private static final List<QName> ELEMENTS =
      List.of(
          Namespace.AUDIO.element("codec"),
          Namespace.VIDEO.element("codec"),
          Namespace.RTP.element("udp"),
          Namespace.SDP.element("a-name-that-is-longer-than-most"),
          new QName("urn:example:x", "thing", "x"),
          new QName("urn:example:y", "thing", "x"),
          new QName("urn:example:w", "gr\u00f6\u00dfe", "\u00fc"),
          new QName("urn:example:z", "size"));

  private final Random random;

  RandomDescriptions(long seed) {
    random = new Random(seed);
  }

  Description next() {
    return new Description(
        some(this::definition),
        some(this::definition),
        some(
            () ->
                new Component(
                    text(), text(), text(), some(this::alternative), attributes("endpoint"))),
        some(() -> element(2)),
        some(() -> new Part(pick(WORDS), text(), content(2), attributes("endpoint"))),
        attributes("owner", "id", "version"),
        random.nextBoolean() ? Map.of() : Map.of("own", "urn:example:z"));
  }

  private Alternative alternative() {
    return new Alternative(text(), text(), some(this::definition), attributes("endpoint", "media"));
  }

  private Definition definition() {
    return new Definition(
        pick(ELEMENTS), text(), text(), some(this::feature), attributes("endpoint"));
  }

  private Feature feature() {
    BigDecimal number = BigDecimal.valueOf(random.nextInt(2000) - 500, random.nextInt(5) - 2);
    List<Value> values =
        List.of(
            Value.EMPTY,
            Value.of(pick(WORDS)),
            Value.of(some(() -> pick(WORDS))),
            new Value.Numeric(number),
            new Value.Range(number, null),
            new Value.Range(null, number),
            new Value.Range(number, number.add(BigDecimal.TEN)));
    return new Feature(
        pick(ELEMENTS),
        pick(values),
        random.nextInt(4) == 0,
        attributes("id", "name", "text", "zone"));
  }

  private Markup.Element element(int depth) {
    return new Markup.Element(pick(ELEMENTS), attributes("plain"), Map.of(), content(depth - 1));
  }

  private List<Markup> content(int depth) {
    return some(
        () ->
            depth > 0 && random.nextBoolean()
                ? element(depth)
                : new Markup.Text(pick(WORDS) + "\r\n\t"));
  }

  private Map<String, String> attributes(String... own) {
    Map<String, String> attributes = new HashMap<>();
    for (String name : some(() -> pick(random.nextInt(3) == 0 ? FOREIGN : List.of(own)))) {
      attributes.put(name, pick(WORDS));
    }
    return attributes;
  }

  private String text() {
    return random.nextInt(3) == 0
        ? null
        : String.join(pick(List.of(" ", "\t", "\r\n")), some(() -> pick(WORDS)));
  }

  private <T> List<T> some(Supplier<T> item) {
    return Stream.generate(item).limit(random.nextInt(4)).toList();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
