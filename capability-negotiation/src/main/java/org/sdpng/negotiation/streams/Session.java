package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceReader;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.PotentialConfigurations;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Groups;

/** A description as offer/answer sees it. Immutable and thread-safe. */
public final class Session {
  private final Description description;
  private final ResolvedSession view;
  private final AttributeSet attributes;
  private final List<List<String>> bundles;
  private final List<MediaStream> streams;
  private final Map<String, Integer> positions;

  private final boolean openBundle;

  // Racing threads would store equal headers, whose fields are final.
  private @Nullable Header header;

  private Session(Description description, ResolvedSession view, ChoiceReader reader) {
    this.description = description;
    this.view = view;

    this.attributes = new AttributeSet(view.features());
    this.bundles = new ArrayList<>(1);
    this.positions = new HashMap<>();
    Map<String, Integer> bundleOfMid = new HashMap<>();
    for (Feature feature : view.features()) {
      if (Groups.isBundle(feature)) {
        List<String> mids = Groups.mids(feature);
        mids.forEach(mid -> bundleOfMid.putIfAbsent(mid, bundles.size()));
        bundles.add(mids);
      }
    }
    this.openBundle = bundles.contains(List.<String>of());
    int count = view.streams().size();
    List<List<Choice>> choices = new ArrayList<>(count);
    @Nullable String[] mids = new String[count];
    for (int i = 0; i < count; i++) {
      choices.add(reader.choices(view.streams().get(i)));
      mids[i] = mid(choices.get(i));
      if (mids[i] != null) {
        positions.putIfAbsent(mids[i], i);
      }
    }
    int[] originals = RetransmissionStreams.link(view, choices, positions);
    // The first stream of each bundle is read first, since the others may lean on it.
    MediaStream[] read = new MediaStream[count];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < count; i++) {
        int bundle =
            mids[i] == null || positions.getOrDefault(mids[i], -1) != i
                ? -1
                : bundleOfMid.getOrDefault(mids[i], -1);
        int first = bundle < 0 ? i : positions.getOrDefault(bundles.get(bundle).get(0), i);
        if ((first == i) == (pass == 0)) {
          Transport tagged = first == i || read[first] == null ? null : read[first].transport();
          read[i] =
              new MediaStream(
                  view.streams().get(i),
                  new MediaStream.Place(i, mids[i], bundle, originals[i]),
                  choices.get(i),
                  definition -> new Transport(definition, attributes, tagged));
        }
      }
    }
    this.streams = Arrays.asList(read);
  }

  private Session(Session whole, List<MediaStream> streams) {
    this.description = whole.description;
    this.view = whole.view;
    this.attributes = whole.attributes;
    this.bundles = whole.bundles;
    this.positions = whole.positions;

    this.openBundle = whole.openBundle;
    this.streams = streams;
  }

  /** Reads an offer, or a description that may be one, with its potential configurations. */
  public static Session offer(Description description, Settings settings) {
    return new Session(description, expanded(description, settings), ChoiceReader.remote(settings));
  }

  /** Reads what a description states as it is, as an answer does. */
  public static Session actual(Description description, Settings settings) {
    return new Session(
        description,
        ResolvedSession.of(description, settings.limits()),
        ChoiceReader.remote(settings));
  }

  /** Reads an endpoint's own description. */
  public static Session local(Description description, Settings settings) {
    return new Session(description, expanded(description, settings), ChoiceReader.local(settings));
  }

  private static ResolvedSession expanded(Description description, Settings settings) {
    return PotentialConfigurations.expand(
        ResolvedSession.of(description, settings.limits()), settings.limits());
  }

  /** A configuration may delete the mid, which the last choice still has. */
  private static @Nullable String mid(List<Choice> choices) {
    Choice stating =
        choices.isEmpty()
            ? null
            : choices.get(choices.get(0).source().configuration() == null ? 0 : choices.size() - 1);
    Capability transport = stating == null ? null : stating.transport();
    for (Feature feature : transport == null ? List.<Feature>of() : transport.parameters()) {
      if (feature.element().equals(Elements.MID)) {
        return feature.value().text();
      }
    }
    return null;
  }

  /** Returns this session with each stream narrowed to the configuration that is in use. */
  public Session narrowed(UnaryOperator<MediaStream> inUse) {
    return new Session(this, streams.stream().map(inUse).toList());
  }

  /** Returns the description. */
  public Description description() {
    return description;
  }

  /** Returns the view that it was read from. */
  public ResolvedSession view() {
    return view;
  }

  /** Returns its origin, name and timing. */
  public Header header() {
    Header known = header;
    if (known == null) {
      known = Header.of(description);
      header = known;
    }
    return known;
  }

  /** Returns its session-level features, by their meaning. */
  public AttributeSet attributes() {
    return attributes;
  }

  /** Returns the mids of each BUNDLE group. The lists must not be changed. */
  public List<List<String>> bundles() {
    return bundles;
  }

  /** Returns whether it has a BUNDLE group with no members. */
  public boolean hasOpenBundle() {
    return openBundle;
  }

  /** Returns its streams, in order. */
  public List<MediaStream> streams() {
    return streams;
  }

  /** Returns the stream with a mid, or null. */
  public @Nullable MediaStream stream(String mid) {
    Integer position = positions.get(mid);
    return position == null ? null : streams.get(position);
  }

  /** Returns the stream at a position, or null if there is none. */
  public @Nullable MediaStream stream(int position) {
    return position >= 0 && position < streams.size() ? streams.get(position) : null;
  }

  /** Returns the first stream of a stream's bundle, or the stream itself. */
  public MediaStream tagged(MediaStream stream) {
    MediaStream first = stream.bundle() < 0 ? null : stream(bundles.get(stream.bundle()).get(0));
    return first == null || !first.isLive() ? stream : first;
  }
}
