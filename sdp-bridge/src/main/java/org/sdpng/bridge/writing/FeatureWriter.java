package org.sdpng.bridge.writing;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.reading.ConnectionFeature;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/** Turns a feature of a transport, of a format or of the session into its line. */
final class FeatureWriter {
  private final Losses losses;
  private final Charset charset;

  /** The lines of features with {@code status="opt"}. */
  final Set<String> optional = new HashSet<>();

  /** What follows the format in the line of a feature, which many formats may share. */
  private final Map<Feature, String> ofFormats = new IdentityHashMap<>(8);

  /** The last {@code c=} line, which most streams repeat. */
  private @Nullable Connection lastConnection;

  private record Connection(Feature address, @Nullable String network, Line line) {
    boolean isOf(Feature otherAddress, @Nullable String otherNetwork) {
      return address == otherAddress && Objects.equals(network, otherNetwork);
    }
  }

  FeatureWriter(Losses losses, Charset charset) {
    this.losses = losses;
    this.charset = charset;
  }

  /** Adds the feature's line, if it has one. */
  void write(Feature feature, @Nullable String network, List<Line> into) {
    KnownAttribute syntax = Vocabulary.of(feature.element());
    if (syntax != null) {
      attribute(syntax, feature, "*", LineKeys.ofAttribute(syntax, feature), into);
      return;
    }
    Line line = field(feature, network);
    if (line != null) {
      add(line, feature, into);
    }
  }

  /** Adds a known attribute, which names the format if its grammar has a place for one. */
  void attribute(
      KnownAttribute syntax, Feature feature, String format, String key, List<Line> into) {
    if (feature.element().equals(Elements.RTCP_FB)
        && feature.value() instanceof Value.TokenSet set
        && !set.tokens().isEmpty()) {
      for (String kind : set.tokens()) {
        add(attribute(syntax, feature, kind, format, key), feature, into);
      }
      return;
    }
    String known = syntax.is(Trait.PER_FORMAT) ? ofFormats.get(feature) : null;
    if (known != null) {
      add(Line.of(key, "a=" + syntax.name() + ":" + format + known), feature, into);
      return;
    }
    String token = losses.token(feature);
    if (!(feature.value() instanceof Value.Range)
        && !(syntax.is(Trait.FLAG) && "false".equals(token))) {
      Line line = attribute(syntax, feature, token, format, key);
      add(line, feature, into);
      if (syntax.is(Trait.PER_FORMAT)) {
        ofFormats.put(
            feature,
            line.text().substring("a=:".length() + syntax.name().length() + format.length()));
      }
    }
  }

  private void add(Line line, Feature feature, List<Line> into) {
    if (feature.optional()) {
      optional.add(line.text());
    }
    add(line, into);
  }

  void add(Line line, List<Line> into) {
    losses.count(1, line.text().length());
    into.add(line);
  }

  private Line attribute(
      KnownAttribute syntax, Feature feature, @Nullable String token, String format, String key) {
    if (syntax.is(Trait.FLAG) && (token == null || token.equals("true"))) {
      losses.attributes(feature.attributes(), syntax.name());
      return Line.of(key, "a=" + syntax.name());
    }
    List<Grammar.Field> fields = syntax.grammar().fields();
    @Nullable String[] values = new String[fields.size()];
    int unused = feature.attributes().size() + (token == null ? 0 : 1);
    for (int i = 0; i < values.length; i++) {
      String name = fields.get(i).name();
      values[i] = name.equals(Grammar.MAIN) ? token : feature.attribute(name);
      unused -= values[i] == null ? 0 : 1;
    }
    boolean swapped = feature.attribute(KnownAttribute.FIRST) != null && syntax.is(Trait.HALVES);
    if (unused > (swapped ? 1 : 0)) {
      losses.report(
          Elements.display(feature.element())
              + " has content or an attribute that a="
              + syntax.name()
              + " has no place for, and that is left out");
    }
    StringBuilder text = new StringBuilder(80).append("a=").append(syntax.name()).append(':');
    if (syntax.is(Trait.PER_FORMAT)) {
      text.append(format).append(' ');
    }
    int start = text.length();
    Grammar.Field unfit = syntax.grammar().write(values, text);
    if (unfit != null) {
      String what = unfit.name().equals(Grammar.MAIN) ? "content" : "attribute " + unfit.name();
      throw new SdpngException(
          "invalid-value",
          "the "
              + what
              + " of "
              + Elements.display(feature.element())
              + " is missing or does not fit a="
              + syntax.name()
              + ":"
              + syntax.grammar().form());
    }
    if (swapped && values[0] != null && values[1] != null) {
      text.replace(start, text.length(), "recv " + values[1] + " send " + values[0]);
    }
    return Line.of(key, text.substring(0, text.length() == start ? start - 1 : text.length()));
  }

  private @Nullable Line field(Feature feature, @Nullable String network) {
    QName element = feature.element();
    if (element.equals(Elements.ADDRESS)) {
      return connection(feature, network);
    }
    if (element.equals(Elements.ATTRIBUTE)) {
      return carriedAttribute(feature);
    }
    if (element.equals(Elements.LINE)) {
      return carriedLine(text(feature));
    }
    if (element.equals(Elements.TITLE)) {
      return Line.ofFreeText(
          "i=" + text(feature),
          text(feature).isEmpty() ? Line.Kind.IRREGULAR : Line.Kind.STATED,
          charset);
    }
    if (element.equals(Elements.BANDWIDTH)) {
      return bandwidth(feature);
    }
    if (element.equals(Elements.KEY)) {
      return Line.of("k", "k=" + feature.value().text() + suffix(feature), Line.Kind.IRREGULAR);
    }
    if (element.equals(Elements.DIRECTION)
        && MediaDirection.named(feature.value().text()) != null) {
      return Line.of(LineKeys.DIRECTION, "a=" + feature.value().text());
    }
    losses.leftOut("the feature " + Printable.quote(Elements.display(element)));
    return null;
  }

  private @Nullable Line connection(Feature feature, @Nullable String network) {
    if (lastConnection != null && lastConnection.isOf(feature, network)) {
      return lastConnection.line();
    }
    String address = losses.token(feature);
    if (address == null) {
      return null;
    }
    losses.attributes(feature.attributes(), "rtp:ip-addr", "net", "type", "ttl", "count");
    lastConnection =
        new Connection(
            feature, network, Line.of("c", ConnectionFeature.line(feature, address, network)));
    return lastConnection.line();
  }

  private @Nullable Line bandwidth(Feature feature) {
    String amount = losses.token(feature);
    String name = feature.attributes().getOrDefault("name", "");
    if (feature.value() instanceof Value.Range) {
      return null;
    }
    if (amount == null || !Words.isDigits(amount) || !Words.isWord(name)) {
      throw new SdpngException(
          "invalid-value", "sdp:bandwidth needs a name, such as AS, and a whole number");
    }
    return Line.of("b", "b=" + name + ":" + amount);
  }

  private static Line carriedAttribute(Feature feature) {
    String attribute = feature.attributes().getOrDefault("name", "") + suffix(feature);
    // A direction is carried only when it is the second.
    boolean irregular = attribute.isEmpty() || MediaDirection.named(attribute) != null;
    return Line.of(
        LineKeys.CARRIED_ATTRIBUTE,
        "a=" + attribute,
        irregular ? Line.Kind.IRREGULAR : Line.Kind.STATED);
  }

  private static Line carriedLine(String text) {
    Line line = Line.of("?", Words.trim(text));
    if (line.type() == 'm') {
      throw new SdpngException("invalid-value", "sdp:line cannot hold an m= line; add a component");
    }
    boolean irregular = "?vik".indexOf(line.type()) >= 0 || line.text().length() == 2;
    return Line.of(
        LineKeys.ofCarriedLine(line.type()),
        line.text(),
        irregular ? Line.Kind.IRREGULAR : Line.Kind.STATED);
  }

  private static String text(Feature feature) {
    return feature.attributes().getOrDefault("text", feature.value().text());
  }

  private static String suffix(Feature feature) {
    String text = feature.attribute("text");
    return text == null ? "" : ":" + text;
  }
}
