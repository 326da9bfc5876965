package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.negotiation.matching.ChoiceReader;
import org.sdpng.negotiation.rules.ConfigurationRule;
import org.sdpng.negotiation.rules.ExtensionRule;
import org.sdpng.negotiation.rules.IceRule;
import org.sdpng.negotiation.rules.MulticastRule;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Groups;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;

/** The session-level features of an offer or answer. */
final class SessionLevel {
  private SessionLevel() {}

  static List<Feature> answer(Session offer, Local local, Assignment assignment) {
    List<Feature> features = new ArrayList<>();
    for (List<MediaStream> group : assignment.groups) {
      if (!group.isEmpty()) {
        features.add(
            Groups.of(
                Groups.BUNDLE,
                group.stream().map(stream -> String.valueOf(stream.mid())).toList()));
      }
    }
    boolean multicast = false;
    boolean ice = false;
    boolean mixed = false;
    for (AnsweredSection section : assignment.sections) {
      StreamMatch match = section.accepted();
      Transport theirs = match == null ? null : match.offeredEnd();
      Transport ours = match == null ? null : match.localEnd();
      if (theirs != null && ours != null) {
        multicast |= theirs.isMulticast();
        ice |= IceRule.isInUse(theirs, ours);
        mixed |= ours.has(ExtensionRule.MIXED);
      }
    }
    AttributeSet own = local.session.attributes();
    Set<String> groupings = new HashSet<>();
    for (int i = 0; i < own.size(); i++) {
      Feature feature = own.get(i);
      if (feature.element().equals(Elements.GROUP)) {
        groupings.add(feature.value().text());
      } else if (isOwn(own, i)
          && (ice || !Namespace.ICE.has(feature.element()))
          && !CapabilityLines.isPotential(feature)
          && own.row(i) != ExtensionRule.MIXED) {
        features.add(AttributeFeatures.stored(feature));
      }
    }
    if (mixed) {
      features.addAll(offer.attributes().all(ExtensionRule.MIXED));
    }
    if (multicast) {
      MulticastRule.answerSession(offer.attributes(), features);
    }
    ConfigurationRule.answerRequirement(offer.attributes(), features);
    for (Feature feature : groupings.isEmpty() ? List.<Feature>of() : offer.view().features()) {
      if (feature.element().equals(Elements.GROUP)
          && !Groups.isBundle(feature)
          && groupings.contains(feature.value().text())) {
        // RFC 5888 section 9.2: a grouping that we know comes back without the refused streams.
        addGroup(
            feature,
            features,
            mid -> {
              MediaStream stream = offer.stream(mid);
              return stream != null && assignment.sections.get(stream.position()).refusal() == null
                  ? List.of(mid)
                  : List.of();
            });
      }
    }
    if (assignment.sections.isEmpty()) {
      features.add(local.address);
    }
    return features;
  }

  /**
   * Returns an offer's features.
   *
   * @param bundles the mids of each BUNDLE group
   * @param mids gives the streams in use that a local mid has become
   * @param potential whether any stream still offers potential configurations
   */
  static List<Feature> offer(
      Local local,
      List<List<String>> bundles,
      Function<String, List<String>> mids,
      boolean anyStream,
      boolean potential) {
    List<Feature> features = new ArrayList<>();
    bundles.forEach(bundle -> features.add(Groups.of(Groups.BUNDLE, bundle)));
    AttributeSet own = local.session.attributes();
    for (int i = 0; i < own.size(); i++) {
      Feature feature = own.get(i);
      if (feature.element().equals(Elements.GROUP)) {
        addGroup(feature, features, Groups.isBundle(feature) ? mid -> List.of() : mids);
      } else if (isOwn(own, i) && (potential || !CapabilityLines.isPotential(feature))) {
        features.add(AttributeFeatures.stored(feature));
      }
    }
    if (!anyStream) {
      features.add(local.address);
    }
    return features;
  }

  /** What belongs to a transport is written with each stream, and would mislead here. */
  private static boolean isOwn(AttributeSet features, int index) {
    KnownAttribute row = features.row(index);
    QName element = features.get(index).element();
    if (row != null
        ? row.is(Trait.HOISTED) || row.is(Trait.BUNDLE_TRANSPORT)
        : element.equals(Elements.ADDRESS)) {
      return false;
    }
    return RuleTable.isCarriedOver(features, index) || !ChoiceReader.isParameter(element);
  }

  private static void addGroup(
      Feature group, List<Feature> features, Function<String, List<String>> mids) {
    Set<String> members = new LinkedHashSet<>();
    for (String mid : Groups.mids(group)) {
      members.addAll(mids.apply(mid));
    }
    if (!members.isEmpty()) {
      features.add(Groups.of(group.value().text(), members));
    }
  }
}
