package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.sdpng.Limit;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.vocabulary.Elements;

/**
 * Splits a codec whose token sets stand for several formats, wherever a format rule needs single
 * values.
 */
final class Variants {
  private Variants() {}

  /**
   * Returns the features of each format; with {@code all}, clock rates and channels are split too.
   */
  static List<List<Feature>> of(
      QName element, List<Feature> features, Settings settings, boolean all) {
    List<List<Feature>> variants = List.of(features);
    List<Settings.Rule> rules = null;
    for (int i = 0; i < features.size(); i++) {
      Feature feature = features.get(i);
      if (!(feature.value() instanceof Value.TokenSet set) || set.tokens().size() < 2) {
        continue;
      }
      rules = rules == null ? rules(element, features, settings) : rules;
      if (mustSplit(element, feature, rules, all)) {
        settings.limits().check(Limit.EXPANSION, (long) variants.size() * set.tokens().size());
        List<List<Feature>> split = new ArrayList<>();
        for (List<Feature> variant : variants) {
          for (String token : set.tokens()) {
            List<Feature> copy = new ArrayList<>(variant);
            copy.set(i, feature.withValue(new Value.Token(token)));
            split.add(copy);
          }
        }
        variants = split;
      }
    }
    return variants;
  }

  private static boolean mustSplit(
      QName element, Feature feature, List<Settings.Rule> rules, boolean all) {
    if (feature.element().equals(Elements.FMTP)) {
      return all
          || rules.stream()
              .anyMatch(rule -> rule.defaults.containsKey(CodecReader.nameOf(feature)));
    }
    return CodecReader.identifies(element, feature)
        && (all || (!rules.isEmpty() && feature.element().getLocalPart().equals("encoding")));
  }

  private static List<Settings.Rule> rules(
      QName element, List<Feature> features, Settings settings) {
    QName encoding = Elements.sibling(element, "encoding");
    return features.stream()
        .filter(feature -> feature.element().equals(encoding))
        .flatMap(feature -> feature.value().tokens().stream())
        .map(token -> settings.rules().get(token.toLowerCase(Locale.ROOT)))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
