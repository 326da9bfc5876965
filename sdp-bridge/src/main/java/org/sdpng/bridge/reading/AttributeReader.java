package org.sdpng.bridge.reading;

import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.model.Feature;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/** Turns an attribute that belongs to no one format into a feature, with its key in the layout. */
final class AttributeReader {
  private AttributeReader() {}

  /**
   * Reads what follows {@code a=}; {@code directed} says whether its section has stated a direction
   * already.
   */
  static KeyedFeature read(String attribute, boolean directed) {
    if (!directed && MediaDirection.named(attribute) != null) {
      return new KeyedFeature(LineKeys.DIRECTION, Feature.of(Elements.DIRECTION, attribute));
    }
    Feature feature = AttributeFeatures.read(attribute);
    KnownAttribute row = Vocabulary.of(feature.element());
    return new KeyedFeature(
        row == null ? LineKeys.CARRIED_ATTRIBUTE : LineKeys.ofAttribute(row, feature), feature);
  }
}
