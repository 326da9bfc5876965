package org.sdpng.bridge;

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
  static Keyed read(String attribute, boolean directed) {
    if (!directed && MediaDirection.named(attribute) != null) {
      return new Keyed(Keys.DIRECTION, Feature.of(Elements.DIRECTION, attribute));
    }
    Feature feature = AttributeFeatures.read(attribute);
    KnownAttribute row = Vocabulary.of(feature.element());
    return new Keyed(
        row == null ? Keys.CARRIED_ATTRIBUTE : Keys.ofAttribute(row, feature), feature);
  }
}
