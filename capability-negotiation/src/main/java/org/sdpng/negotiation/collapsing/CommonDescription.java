package org.sdpng.negotiation.collapsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.Elements;

/** Writes the result of a collapse. It holds no party's parameters. Used once, by one thread. */
final class CommonDescription {
  private static final int FIRST_DYNAMIC_TYPE = 96;

  private final Description.Builder description = Description.builder();
  private final UniqueNames names = new UniqueNames();
  private final List<Choice> capabilities;
  private final Map<String, String> capabilityNames = new HashMap<>();

  CommonDescription(List<Choice> capabilities) {
    this.capabilities = capabilities;
  }

  Description write(List<Lineup> lineups, List<List<Choice>> alternatives) {
    // Components go first, since a later collapse pairs them by name.
    List<String> componentNames =
        lineups.stream()
            .map(
                lineup ->
                    names.claim(
                        Objects.requireNonNullElse(
                            lineup.name(),
                            UniqueNames.slug(Objects.toString(lineup.media(), ""), "component"))))
            .toList();
    for (Choice choice : capabilities) {
      Capability capability = choice.parts().get(0);
      String name = names.claim(capability.wantedName().text());
      capabilityNames.put(capability.signature(), name);
      description.capability(
          new Definition(capability.element(), name, null, capability.features(true), Map.of()));
    }
    for (int i = 0; i < lineups.size(); i++) {
      Map<String, String> numbers = numberProtected(alternatives.get(i));
      List<Alternative> written = new ArrayList<>();
      for (Choice choice : alternatives.get(i)) {
        String name =
            names.claim(
                Objects.requireNonNullElse(
                    choice.source().name(), componentNames.get(i) + "-" + (written.size() + 1)));
        written.add(new Alternative(name, null, definitions(choice, numbers), Map.of()));
      }
      String status = written.isEmpty() ? Status.UNUSED : null;
      description.component(
          new Component(componentNames.get(i), lineups.get(i).media(), status, written, Map.of()));
    }
    return description.build();
  }

  /**
   * Gives a payload type to each choice that rtx or RED must be able to name: the first party's, if
   * free.
   */
  private static Map<String, String> numberProtected(List<Choice> choices) {
    Map<String, String> numbers = new HashMap<>();
    Set<String> taken = new HashSet<>();
    int spare = FIRST_DYNAMIC_TYPE;
    for (Choice choice : choices) {
      for (Choice target : choice.protects()) {
        if (!numbers.containsKey(target.signature())) {
          String number = target.payloadType();
          while (number == null || !taken.add(number)) {
            number = Integer.toString(spare++);
          }
          numbers.put(target.signature(), number);
        }
      }
    }
    return numbers;
  }

  private List<Definition> definitions(Choice choice, Map<String, String> numbers) {
    List<Definition> definitions = new ArrayList<>();
    for (Capability part : choice.parts()) {
      // An alternative narrower than any common capability states its features itself.
      String ref = capabilityNames.get(part.signature());
      List<Feature> features = ref == null ? part.features(true) : new ArrayList<>();
      Feature reference =
          part == choice.format()
              ? choice.reference(target -> numbers.get(target.signature()))
              : null;
      if (reference != null) {
        features.add(reference);
      }
      String number = part == choice.transport() ? numbers.get(choice.signature()) : null;
      if (number != null) {
        features.add(Feature.of(Elements.PAYLOAD_TYPE, number));
      }
      definitions.add(new Definition(part.element(), null, ref, features, Map.of()));
    }
    return definitions;
  }
}
