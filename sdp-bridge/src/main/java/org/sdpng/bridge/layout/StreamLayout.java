package org.sdpng.bridge.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.Elements;

/**
 * The part of a layout that serves one stream. SDP shows no names, so a component or an alternative
 * that was renamed is known again by what it holds.
 *
 * @param name the name under which the layout knows the stream, or its own if it knows none
 * @param keys what follows the colon in the keys of each alternative's lines, where its name does
 *     not tell
 */
public record StreamLayout(@Nullable String name, Map<ResolvedAlternative, String> keys) {
  /** Pairs each stream with its part of a layout, which may be null. */
  public static List<StreamLayout> of(List<ResolvedStream> streams, @Nullable Layout layout) {
    List<StreamLayout> all = new ArrayList<>(streams.size());
    Map<String, Set<String>> unclaimed = layout == null ? Map.of() : unclaimed(streams, layout);
    for (ResolvedStream stream : streams) {
      String name = stream.name();
      if (layout != null && !layout.streams().containsKey(name)) {
        Set<String> alike =
            unclaimed.getOrDefault(
                UniqueNames.slug(Objects.toString(stream.media(), ""), "media"), new HashSet<>());
        name = alike.isEmpty() ? name : earlierName(stream, alike);
        alike.remove(name);
      }
      List<LineSlot> slots = layout == null ? null : layout.streams().get(name);
      all.add(new StreamLayout(name, slots == null ? Map.of() : renamed(stream, name, slots)));
    }
    return all;
  }

  /** Returns what follows the colon in the keys of an alternative's lines. */
  public String key(ResolvedAlternative alternative) {
    String key = keys.isEmpty() ? null : keys.get(alternative);
    return key != null ? key : LineKeys.ofAlternative(name, alternative.name());
  }

  /** Returns the layout's streams that no component is named after, by media type. */
  private static Map<String, Set<String>> unclaimed(List<ResolvedStream> streams, Layout layout) {
    Set<String> names = new LinkedHashSet<>(layout.streams().keySet());
    streams.forEach(stream -> names.remove(stream.name()));
    Map<String, Set<String>> byMedia = new HashMap<>();
    for (String name : names) {
      byMedia
          .computeIfAbsent(
              name.substring(0, Math.max(0, name.lastIndexOf('-'))),
              unused -> new LinkedHashSet<>())
          .add(name);
    }
    return byMedia;
  }

  /** The name of a stream's transport tells where it stood; failing that, its order does. */
  private static String earlierName(ResolvedStream stream, Set<String> candidates) {
    ResolvedDefinition transport =
        stream.alternatives().isEmpty() ? null : stream.alternatives().get(0).transport();
    String ref = transport == null ? "" : Objects.toString(transport.own().ref(), "");
    String named = ref.substring(0, Math.max(0, ref.lastIndexOf('-')));
    return candidates.contains(named) ? named : candidates.iterator().next();
  }

  private static Map<ResolvedAlternative, String> renamed(
      ResolvedStream stream, @Nullable String name, List<LineSlot> slots) {
    Set<String> free = new HashSet<>();
    for (LineSlot slot : slots) {
      free.add(slot.key().substring(slot.key().indexOf(':') + 1));
    }
    List<ResolvedAlternative> unknown = new ArrayList<>(0);
    for (ResolvedAlternative alternative : stream.alternatives()) {
      if (!free.remove(LineKeys.ofAlternative(name, alternative.name()))) {
        unknown.add(alternative);
      }
    }
    Map<ResolvedAlternative, String> keys = new IdentityHashMap<>(unknown.size());
    UniqueNames given = new UniqueNames();
    for (ResolvedAlternative alternative : unknown.isEmpty() ? unknown : stream.alternatives()) {
      String key = given.claim(slug(alternative));
      if (keys.size() < unknown.size() && unknown.get(keys.size()) == alternative) {
        keys.put(
            alternative,
            free.contains(key) ? key : LineKeys.ofAlternative(name, alternative.name()));
      }
    }
    return keys;
  }

  private static String slug(ResolvedAlternative alternative) {
    ResolvedDefinition format = alternative.format();
    for (Feature feature : format == null ? List.<Feature>of() : format.features()) {
      if (feature.element().equals(Elements.FMT)
          || feature.element().getLocalPart().equals("encoding")) {
        return UniqueNames.slug(feature.value().text(), "format");
      }
    }
    return "pt" + alternative.number();
  }
}
