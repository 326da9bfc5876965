package org.sdpng.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sdpng.Limits;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.References;
import org.sdpng.model.Status;
import org.sdpng.vocabulary.Elements;

/**
 * Finds ports that a step set in vain: an unused component has port 0 in SDP whatever it states.
 */
final class UnusedPorts {
  private UnusedPorts() {}

  /** Returns the names of the components that were unused, stay so, and have gained a port. */
  static List<String> set(Description before, Description after, Limits limits) {
    Map<String, Set<String>> old = ports(before, limits);
    List<String> names = new ArrayList<>();
    if (!old.isEmpty()) {
      ports(after, limits)
          .forEach(
              (name, ports) -> {
                if (!old.getOrDefault(name, ports).containsAll(ports)) {
                  names.add(name);
                }
              });
    }
    return names.stream().sorted().toList();
  }

  private static Map<String, Set<String>> ports(Description description, Limits limits) {
    References references = References.of(description, limits);
    Map<String, Set<String>> ports = new HashMap<>();
    int number = 0;
    for (Component component : description.components()) {
      number++;
      if (Status.UNUSED.equals(component.status())) {
        Set<String> own = new HashSet<>();
        for (Alternative alternative : component.alternatives()) {
          for (Definition definition : alternative.definitions()) {
            addPort(references.chain(definition), own);
          }
        }
        own.remove("0");
        ports.put(Objects.toString(component.name(), "number " + number), own);
      }
    }
    return ports;
  }

  private static void addPort(List<Definition> chain, Set<String> ports) {
    for (Definition definition : chain) {
      for (Feature feature : definition.features()) {
        if (feature.element().equals(Elements.RTP_PORT)
            || feature.element().equals(Elements.PORT)) {
          ports.add(feature.value().text());
          return;
        }
      }
    }
  }
}
