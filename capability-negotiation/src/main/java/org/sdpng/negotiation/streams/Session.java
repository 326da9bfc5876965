package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.Party;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/** A description as offer/answer sees it. Immutable and thread-safe. */
public final class Session {
  private final Description description;
  private final List<Feature> features = new ArrayList<>();
  private final List<List<String>> bundles = new ArrayList<>(1);
  private final List<MediaStream> streams;
  private final Map<String, MediaStream> byMid = new HashMap<>();
  private final Header header;

  private Session(Description description, Party party) {
    this.description = description;
    this.header = Header.of(description);
    for (Definition definition : description.definitions()) {
      if (definition.element().equals(Elements.SESSION)) {
        features.addAll(definition.features());
      }
    }
    Map<String, Integer> bundleOfMid = new HashMap<>();
    for (Feature feature : features) {
      if (isBundle(feature)) {
        List<String> mids = mids(feature);
        mids.forEach(mid -> bundleOfMid.putIfAbsent(mid, bundles.size()));
        bundles.add(mids);
      }
    }
    List<Component> components = description.components();
    List<List<Choice>> choices = new ArrayList<>(components.size());
    for (Component component : components) {
      choices.add(party.choices(component));
    }
    // The first stream of each bundle is read first, since the others may lean on it.
    MediaStream[] read = new MediaStream[components.size()];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < read.length; i++) {
        if (read[i] != null) {
          continue;
        }
        String mid = mid(choices.get(i));
        int bundle = mid == null || byMid.containsKey(mid) ? -1 : bundleOfMid.getOrDefault(mid, -1);
        if (bundle < 0 || pass == 1 || bundles.get(bundle).get(0).equals(mid)) {
          MediaStream first = bundle < 0 ? null : byMid.get(bundles.get(bundle).get(0));
          read[i] =
              new MediaStream(
                  components.get(i),
                  i,
                  choices.get(i),
                  mid,
                  bundle,
                  first == null ? null : first.endpoint());
          if (mid != null) {
            byMid.putIfAbsent(mid, read[i]);
          }
        }
      }
    }
    this.streams = List.of(read);
  }

  /** Reads a description that was received, or sent earlier. */
  public static Session remote(Description description, Settings settings) {
    return new Session(description, Party.remote(description, settings));
  }

  /** Reads an endpoint's own description. */
  public static Session local(Description description, Settings settings) {
    return new Session(description, Party.local(description, settings));
  }

  /** Returns whether a session feature is a BUNDLE group. */
  public static boolean isBundle(Feature feature) {
    return feature.element().equals(Elements.GROUP)
        && feature.value().text().equalsIgnoreCase("BUNDLE");
  }

  /** Returns the members of a group. */
  public static List<String> mids(Feature group) {
    String mids = group.attribute("mids");
    return mids == null ? List.of() : Words.split(mids);
  }

  /** Returns a group with other members. */
  public static Feature group(String semantics, Collection<String> mids) {
    return new Feature(
        Elements.GROUP, Value.of(semantics), false, Map.of("mids", String.join(" ", mids)));
  }

  private static @Nullable String mid(List<Choice> choices) {
    Capability transport = choices.isEmpty() ? null : choices.get(0).transport();
    for (Feature feature : transport == null ? List.<Feature>of() : transport.parameters()) {
      if (feature.element().equals(Elements.MID)) {
        return feature.value().text();
      }
    }
    return null;
  }

  /** Returns the description. */
  public Description description() {
    return description;
  }

  /** Returns its origin, name and timing. */
  public Header header() {
    return header;
  }

  /** Returns its session-level features. The list must not be changed. */
  public List<Feature> features() {
    return features;
  }

  /** Returns whether it has a session-level feature. */
  public boolean has(QName name) {
    for (Feature feature : features) {
      if (feature.element().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the mids of each BUNDLE group. The lists must not be changed. */
  public List<List<String>> bundles() {
    return bundles;
  }

  /** Returns its streams, in order. */
  public List<MediaStream> streams() {
    return streams;
  }

  /** Returns the stream with a mid, or null. */
  public @Nullable MediaStream stream(String mid) {
    return byMid.get(mid);
  }

  /** Returns the stream at a position, or null if there are not so many. */
  public @Nullable MediaStream stream(int position) {
    return position < streams.size() ? streams.get(position) : null;
  }

  /** Returns the first stream of a stream's bundle, or the stream itself. */
  public MediaStream firstOfBundle(MediaStream stream) {
    return stream.bundle() < 0
        ? stream
        : byMid.getOrDefault(bundles.get(stream.bundle()).get(0), stream);
  }
}
