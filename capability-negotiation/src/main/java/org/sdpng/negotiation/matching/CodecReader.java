package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Value;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.StaticPayloadType;

/**
 * What the audio, video and RTP packages know about a codec: its defaults, and which features mean
 * what.
 */
final class CodecReader {

  private final ResolvedDefinition source;
  private final QName element;
  private final Settings settings;
  private final boolean collapsing;
  private final List<Term> terms = new ArrayList<>(0);
  private final List<Feature> parameters = new ArrayList<>();

  private final List<Feature> feedback = new ArrayList<>();
  private @Nullable Feature encoding;
  private @Nullable Feature sampling;
  private @Nullable Feature channels;

  CodecReader(ResolvedDefinition source, Settings settings, boolean collapsing) {
    this.source = source;
    this.element = source.element();
    this.settings = settings;
    this.collapsing = collapsing;
  }

  /** Returns whether a feature of a codec says which format it is. */
  static boolean identifies(QName codec, Feature feature) {
    String name = feature.element().getLocalPart();
    return (name.equals("encoding")
            || name.equals("sampling")
            || name.equals("channels")
            || name.equals("fmt"))
        && feature.element().getNamespaceURI().equals(codec.getNamespaceURI());
  }

  static String nameOf(Feature parameter) {
    String name = parameter.attribute("name");
    return name == null ? "" : name.toLowerCase(Locale.ROOT);
  }

  /** Some devices put a value in quotes, which are no part of it. */
  static String valueOf(Feature parameter) {
    String text = parameter.attribute("text");
    String value = text != null ? Words.trim(text) : parameter.value().text();
    return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
        ? value.substring(1, value.length() - 1)
        : value;
  }

  Capability read(
      List<Feature> features, Predicate<Feature> negotiable, @Nullable String payloadType) {
    for (int i = 0; i < features.size(); i++) {
      if (!features.get(i).element().equals(Elements.FMTP)) {
        sort(features.get(i), negotiable);
      }
    }
    StaticPayloadType assigned = null;
    if (encoding == null && payloadType != null && Elements.isCodec(element)) {
      assigned = StaticPayloadType.of(Words.number(payloadType, 127)).orElse(null);
      encoding = assigned == null ? null : feature("encoding", assigned.encoding());
    }
    if (encoding != null && encoding.value() instanceof Value.Token written) {
      String usual = StaticPayloadType.usualName(written.text());
      encoding =
          usual.equals(written.text()) ? encoding : encoding.withValue(new Value.Token(usual));
    }
    String name =
        encoding != null && encoding.value() instanceof Value.Token token
            ? token.text().toLowerCase(Locale.ROOT)
            : null;
    Settings.Rule rule = name == null ? null : settings.rules().get(name);
    fillDefaults(name, assigned, rule);
    PayloadFormat codec = codec(features, name, rule);
    List<Term> all = new ArrayList<>(terms.size() + 3);
    identify(encoding, true, all);
    identify(channels, false, all);
    identify(sampling, false, all);
    if (!terms.isEmpty()) {
      all.addAll(terms);
      all = ChoiceReader.pool(all, settings.limits());
    }
    return new Capability(source, all, parameters, codec);
  }

  private static void identify(@Nullable Feature feature, boolean anyCase, List<Term> terms) {
    if (feature != null) {
      terms.add(Term.of(feature, feature.optional(), anyCase));
    }
  }

  private void sort(Feature feature, Predicate<Feature> negotiable) {
    QName name = feature.element();
    if (name.equals(Elements.RTCP_FB)) {
      feedback.add(feature.optional() ? feature.withOptional(false) : feature);
    } else if (identifies(element, feature)) {
      switch (name.getLocalPart()) {
        case "sampling" -> sampling = widen(sampling, feature);
        case "channels" -> channels = widen(channels, feature);
        default -> encoding = widen(encoding, feature);
      }
    } else if (!ChoiceReader.isParameter(name) && negotiable.test(feature)) {
      terms.add(Term.of(feature, feature.optional(), false));
    } else {
      parameters.add(feature);
    }
  }

  /** A repeat adds its tokens to the first. */
  private Feature widen(@Nullable Feature earlier, Feature repeat) {
    if (earlier == null || Values.isInterval(earlier.value())) {
      return earlier == null ? repeat : earlier;
    }
    List<String> tokens = new ArrayList<>(earlier.value().tokens());
    tokens.addAll(repeat.value().tokens());
    settings.limits().check(Limit.EXPANSION, tokens.size());
    return earlier.withValue(Value.of(tokens));
  }

  private void fillDefaults(
      @Nullable String name, @Nullable StaticPayloadType assigned, Settings.@Nullable Rule rule) {
    if (sampling == null && Namespace.VIDEO.has(element)) {
      sampling = feature("sampling", "90000");
    } else if (sampling == null && name != null && Elements.isCodec(element)) {
      List<StaticPayloadType> known =
          assigned != null ? List.of(assigned) : StaticPayloadType.named(name);
      sampling =
          known.isEmpty() ? null : feature("sampling", Integer.toString(known.get(0).clockRate()));
    }
    if (Namespace.AUDIO.has(element)) {
      if (rule != null && rule.channels != null) {
        channels = rule.channels;
      } else if (channels == null) {
        channels =
            feature("channels", assigned == null ? "1" : Integer.toString(assigned.channels()));
      }
    } else if (channels != null && channels.value().text().equals("1")) {
      // Other media state no channel count as a rule, and "/1" says nothing more.
      channels = null;
    }
  }

  private PayloadFormat codec(
      List<Feature> features, @Nullable String name, Settings.@Nullable Rule rule) {
    ParameterValues values = rule == null ? ParameterValues.NONE : rule.defaults;
    List<String> references = List.of();
    for (int i = 0; i < features.size(); i++) {
      Feature parameter = features.get(i);
      if (!parameter.element().equals(Elements.FMTP)) {
        continue;
      }
      String key = Objects.requireNonNullElse(parameter.attribute("name"), "");
      int index = values.indexInAnyCase(key);
      if (rule != null && key.equalsIgnoreCase(rule.reference)) {
        references = references(valueOf(parameter));
      } else if (rule != null && index >= 0) {
        values = state(values, index, valueOf(parameter), rule);
      } else if (collapsing && !nameOf(parameter).startsWith("sprop-")) {
        terms.add(
            Term.of(
                key.isEmpty() ? parameter : parameter.withAttribute("name", nameOf(parameter)),
                true,
                false));
      } else {
        parameters.add(parameter);
      }
    }
    if (rule != null && rule.details != null && values != rule.defaults) {
      for (Map.Entry<String, String> implied : rule.details.implied(values).entrySet()) {
        int index = values.indexOf(implied.getKey());
        values = values.with(index, implied.getValue(), values.isStated(index));
      }
    }
    return new PayloadFormat(name, rule, values, feedback, references);
  }

  private static List<String> references(String list) {
    if (list.indexOf('/') >= 0) {
      return List.of(list.split("/"));
    }
    return list.isEmpty() ? List.of() : List.of(list);
  }

  /** Of repeats the first value counts, but a flag always does. */
  private static ParameterValues state(
      ParameterValues values, int index, String value, Settings.Rule rule) {
    if (!value.isEmpty()) {
      return values.isStated(index) ? values : values.with(index, value, true);
    }
    return rule.details != null && rule.details.isFlag(values.name(index))
        ? values.with(index, ParameterRule.PRESENT, true)
        : values;
  }

  private Feature feature(String localName, String token) {
    return Feature.of(Elements.sibling(element, localName), token);
  }
}
