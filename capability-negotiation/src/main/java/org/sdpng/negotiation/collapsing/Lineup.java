package org.sdpng.negotiation.collapsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;

/**
 * The components, one from each party, that stand for the same part of the session.
 *
 * @param name the name that the first party to have it gave it, or null
 * @param media their media type, or null
 * @param members the components by the position of their party; a party that has none is left out
 */
record Lineup(@Nullable String name, @Nullable String media, Map<Integer, ResolvedStream> members) {
  /** Pairs components by name where name and media agree, else by media in order. */
  static List<Lineup> of(List<ResolvedSession> parties) {
    List<Lineup> lineups = new ArrayList<>();
    Map<List<?>, Lineup> byName = new HashMap<>();
    Map<String, List<Lineup>> byMedia = new HashMap<>();
    for (int party = 0; party < parties.size(); party++) {
      List<ResolvedStream> unpaired = new ArrayList<>();
      for (ResolvedStream component : parties.get(party).streams()) {
        Lineup named = byName.get(nameKey(component));
        if (named == null || named.members.putIfAbsent(party, component) != null) {
          unpaired.add(component);
        }
      }
      Map<String, Integer> next = new HashMap<>();
      for (ResolvedStream component : unpaired) {
        String media = mediaKey(component);
        List<Lineup> alike = byMedia.computeIfAbsent(media, unused -> new ArrayList<>());
        int position = next.getOrDefault(media, 0);
        while (position < alike.size() && alike.get(position).members.containsKey(party)) {
          position++;
        }
        next.put(media, position);
        if (position == alike.size()) {
          Lineup added = new Lineup(component.name(), component.media(), new HashMap<>());
          alike.add(added);
          lineups.add(added);
          if (component.name() != null) {
            byName.putIfAbsent(nameKey(component), added);
          }
        }
        alike.get(position).members.put(party, component);
      }
    }
    return lineups;
  }

  private static List<?> nameKey(ResolvedStream component) {
    return Arrays.asList(component.name(), mediaKey(component));
  }

  private static String mediaKey(ResolvedStream component) {
    return component.media() == null ? "" : component.media().toLowerCase(Locale.ROOT);
  }
}
