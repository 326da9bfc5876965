package org.sdpng.view;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The attributes of a session or a transport, by their meaning, for looking up by row. Immutable.
 */
public final class AttributeSet {
  private static final int WORDS = (Vocabulary.all().size() + Long.SIZE - 1) / Long.SIZE;

  /** No attributes. */
  public static final AttributeSet NONE = new AttributeSet(List.of());

  private final Feature[] features;
  private final @Nullable KnownAttribute[] rows;

  /** A bit for each row that some feature has. */
  private final long[] present = new long[WORDS];

  /** Reads features in their stored form or by their meaning. */
  public AttributeSet(List<Feature> stored) {
    features = new Feature[stored.size()];
    rows = new KnownAttribute[features.length];
    for (int i = 0; i < features.length; i++) {
      features[i] = AttributeFeatures.meaning(stored.get(i));
      KnownAttribute row = Vocabulary.of(features[i].element());
      rows[i] = row;
      if (row != null) {
        present[row.index() / Long.SIZE] |= 1L << row.index();
      }
    }
  }

  /** Returns the union of what a table, by row, has for its attributes. */
  int union(int[] table) {
    int union = 0;
    for (int i = 0; i < present.length; i++) {
      for (long bits = present[i]; bits != 0; bits &= bits - 1) {
        union |= table[i * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    return union;
  }

  /** Returns the number of features, whether or not they are known attributes. */
  public int size() {
    return features.length;
  }

  /** Returns one feature. */
  public Feature get(int index) {
    return features[index];
  }

  /** Returns one feature's row, or null if it is no known and well-formed attribute. */
  public @Nullable KnownAttribute row(int index) {
    return rows[index];
  }

  /** Returns whether there is such an attribute. */
  public boolean has(KnownAttribute row) {
    return (present[row.index() / Long.SIZE] & 1L << row.index()) != 0;
  }

  /** Returns the first such attribute, or null. */
  public @Nullable Feature first(KnownAttribute row) {
    for (int i = has(row) ? 0 : rows.length; i < rows.length; i++) {
      if (rows[i] == row) {
        return features[i];
      }
    }
    return null;
  }

  /** Returns every such attribute, in order. The list must not be changed. */
  public List<Feature> all(KnownAttribute row) {
    if (!has(row)) {
      return List.of();
    }
    List<Feature> all = new ArrayList<>(2);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == row) {
        all.add(features[i]);
      }
    }
    return all;
  }

  /** Returns the features of an element that is no attribute, such as a bandwidth. */
  public List<Feature> all(QName element) {
    List<Feature> all = new ArrayList<>(0);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null && features[i].element().equals(element)) {
        all.add(features[i]);
      }
    }
    return all;
  }
}
