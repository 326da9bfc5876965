package org.sdpng.negotiation.rules;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.SortedAttributes;
import org.sdpng.vocabulary.KnownAttribute;

/** Small edits to the lines of a section. */
final class LineEdits {
  private LineEdits() {}

  static void remove(List<Feature> lines, KnownAttribute row) {
    lines.removeIf(line -> line.element().equals(row.element()));
  }

  /** Puts lines in place of those of an element, or last if there are none. */
  static void replace(List<Feature> lines, QName element, List<Feature> others) {
    int at = 0;
    while (at < lines.size() && !lines.get(at).element().equals(element)) {
      at++;
    }
    lines.removeIf(line -> line.element().equals(element));
    lines.addAll(at, others);
  }

  static void set(List<Feature> lines, KnownAttribute row, String value) {
    replace(lines, row.element(), List.of(Feature.of(row.element(), value)));
  }

  /** Changes each line of an attribute; null removes it. */
  static void change(
      List<Feature> lines, KnownAttribute row, Function<Feature, @Nullable Feature> change) {
    int kept = 0;
    for (Feature line : lines) {
      Feature changed = line.element().equals(row.element()) ? change.apply(line) : line;
      if (changed != null) {
        lines.set(kept++, changed);
      }
    }
    lines.subList(kept, lines.size()).clear();
  }

  static Feature flag(KnownAttribute row) {
    return Objects.requireNonNull(row.bare());
  }

  static Feature list(KnownAttribute row, Collection<String> words) {
    return new Feature(
        row.element(), Value.EMPTY, false, SortedAttributes.of("list", String.join(" ", words)));
  }
}
