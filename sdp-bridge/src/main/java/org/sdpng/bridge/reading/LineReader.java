package org.sdpng.bridge.reading;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.internal.Findings;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;

/**
 * Turns a line that belongs to no one format into a feature, with its key in the layout. One that
 * is malformed or out of place is carried.
 */
final class LineReader {
  final SpellingNotes notes;
  private final SdpText text;
  private final Findings findings;
  private @Nullable Charset charset;

  /** The last {@code c=} line, which most streams repeat. */
  private @Nullable KeyedFeature last;

  private int lastLine;

  LineReader(SpellingNotes notes, Findings findings) {
    this.notes = notes;
    this.text = notes.source().text;
    this.findings = findings;
  }

  /**
   * Reads an attribute; {@code directed} says whether its section has stated a direction already.
   */
  KeyedFeature attribute(int line, StatedAttribute stated, boolean directed) {
    KnownAttribute row = stated.row();
    if (!directed
        && row == null
        && stated.value() == null
        && MediaDirection.named(stated.name()) != null) {
      return new KeyedFeature(LineKeys.DIRECTION, Feature.of(Elements.DIRECTION, stated.name()));
    }
    Feature feature = AttributeFeatures.read(row, stated.name(), stated.value());
    if (row == null || feature.element() != row.element()) {
      return new KeyedFeature(LineKeys.CARRIED_ATTRIBUTE, feature);
    }
    notes.attribute(line, stated, row, feature);
    return new KeyedFeature(LineKeys.ofAttribute(row, feature), feature);
  }

  /** Reads a line that is no attribute. */
  KeyedFeature read(int line) {
    KeyedFeature read = last != null && text.isSame(line, lastLine) ? last : field(line);
    if (text.type(line) == 'c') {
      last = read;
      lastLine = line;
    }
    if (notes.areWanted()) {
      notes.field(line, read.feature());
    }
    return read;
  }

  private KeyedFeature field(int line) {
    char type = text.type(line);
    Feature feature =
        switch (type) {
          case 'c' -> connection(line);
          case 'b' -> bandwidth(text.value(line));
          case 'k' -> key(line);
          default -> null;
        };
    if (feature != null) {
      return new KeyedFeature(LineKeys.ofField(type), feature);
    }
    String whole = type == SdpText.JUNK ? text.value(line) : type + "=" + text.value(line);
    return new KeyedFeature(
        LineKeys.ofCarriedLine(type),
        new Feature(Elements.LINE, Value.EMPTY, false, SortedAttributes.of("text", whole)));
  }

  KeyedFeature title(int line) {
    return new KeyedFeature(
        "i",
        new Feature(
            Elements.TITLE, Value.EMPTY, false, SortedAttributes.of("text", freeText(line))));
  }

  /** Returns the value of an {@code s=} or {@code i=} line, which {@code a=charset} applies to. */
  String freeText(int line) {
    if (charset == null) {
      charset = text.charset();
    }
    return text.value(line, charset);
  }

  private @Nullable Feature connection(int line) {
    ConnectionFields fields = ConnectionFields.read(new WordReader(text, line));
    return fields == null ? null : ConnectionFeature.feature(fields);
  }

  private static @Nullable Feature bandwidth(String value) {
    int colon = value.indexOf(':');
    String name = Words.between(value, 0, Math.max(0, colon));
    String amount = Words.rest(value, colon + 1);
    return Words.isWord(name) && Words.isDigits(amount)
        ? new Feature(
            Elements.BANDWIDTH, new Value.Token(amount), false, SortedAttributes.of("name", name))
        : null;
  }

  private @Nullable Feature key(int line) {
    findings.irregular(
        "obsolete-key", "k= is obsolete and protects nothing; use a=crypto or DTLS", line + 1, 1);
    String value = text.value(line);
    int colon = value.indexOf(':');
    String method = colon < 0 ? value : value.substring(0, colon);
    return Words.isWord(method)
        ? new Feature(
            Elements.KEY,
            new Value.Token(method),
            false,
            colon < 0 ? Map.of() : SortedAttributes.of("text", value.substring(colon + 1)))
        : null;
  }
}
