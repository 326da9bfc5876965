package org.sdpng.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Vocabulary;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.AttributeSyntax;
import org.sdpng.sdp.syntax.AttributeTable;
import org.sdpng.sdp.syntax.Grammar;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;

/**
 * Turns an attribute into a feature by its row in the {@link AttributeTable}. One that is unknown
 * or malformed is carried.
 */
final class AttributeReader {
  private static final Value TRUE = new Value.Token("true");

  private AttributeReader() {}

  /**
   * Reads an attribute that belongs to no one format.
   *
   * @param directed whether its section has stated a direction already
   */
  static Keyed read(String attribute, boolean directed) {
    int colon = attribute.indexOf(':');
    String name = colon < 0 ? attribute : attribute.substring(0, colon);
    return read(name, colon < 0 ? null : attribute.substring(colon + 1), directed);
  }

  static Keyed read(String name, @Nullable String value, boolean directed) {
    AttributeSyntax syntax = AttributeTable.named(name);
    if (syntax != null) {
      Feature feature = value == null ? bare(syntax) : valued(syntax, Words.trim(value));
      if (feature != null) {
        return new Keyed(Keys.ofAttribute(syntax, feature), feature);
      }
    } else if (value == null && !directed && AttributeTable.DIRECTIONS.contains(name)) {
      return new Keyed(Keys.DIRECTION, Feature.of(Vocabulary.DIRECTION, name));
    }
    SortedAttributes fields = SortedAttributes.of("name", name).with("text", value);
    return new Keyed(
        Keys.CARRIED_ATTRIBUTE, new Feature(Vocabulary.ATTRIBUTE, Value.EMPTY, false, fields));
  }

  /** Returns the feature for what the row's grammar reads, or null if the text does not fit it. */
  static @Nullable Feature feature(AttributeSyntax syntax, String text) {
    @Nullable String[] values = text.isEmpty() ? null : syntax.grammar().read(text);
    if (values == null) {
      return receivingFirst(syntax, text);
    }
    Value main = Value.EMPTY;
    SortedAttributes attributes = SortedAttributes.NONE;
    List<Grammar.Field> fields = syntax.grammar().fields();
    for (int i = 0; i < values.length; i++) {
      String value = values[i];
      String name = fields.get(i).name();
      if (value != null && name.equals(Grammar.MAIN)) {
        main = new Value.Token(value);
      } else if (value != null) {
        attributes = attributes.with(name, value);
      }
    }
    return new Feature(syntax.element(), main, false, attributes);
  }

  /** The two halves of simulcast and imageattr may stand in either order. */
  private static @Nullable Feature receivingFirst(AttributeSyntax syntax, String text) {
    int send = text.indexOf(" send ");
    if (send < 0 || !text.startsWith("recv ") || !hasHalves(syntax)) {
      return null;
    }
    Feature feature =
        feature(syntax, text.substring(send + 1) + " " + Words.trim(text.substring(0, send)));
    return feature == null ? null : feature.withAttribute("first", "recv");
  }

  static boolean hasHalves(AttributeSyntax syntax) {
    return syntax.name().equals("simulcast") || syntax.name().equals("imageattr");
  }

  private static @Nullable Feature bare(AttributeSyntax syntax) {
    if (syntax.flag()) {
      return Feature.of(syntax.element(), TRUE);
    }
    return syntax.name().equals("rtcp-xr") ? Feature.of(syntax.element(), Value.EMPTY) : null;
  }

  private static @Nullable Feature valued(AttributeSyntax syntax, String value) {
    if (!syntax.perFormat()) {
      return feature(syntax, value);
    }
    return value.length() > 1 && value.charAt(0) == '*' && Words.isSpace(value.charAt(1))
        ? feature(syntax, Words.trim(value.substring(1)))
        : null;
  }
}
