package org.sdpng.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.text.DeferredList;
import org.sdpng.vocabulary.Elements;

/**
 * One of the three sections in which a view is written with references.
 *
 * @param <T> the type of its elements
 */
abstract class Graph<T> extends DeferredList<T> {
  final ResolvedSession view;

  Graph(ResolvedSession view) {
    this.view = view;
  }

  @Override
  public final Object source() {
    return view;
  }

  /** Adds what the alternatives refer to, each element once and in the order of first use. */
  final void addUsed(Function<ResolvedDefinition, List<Definition>> section, List<Definition> all) {
    // Whatever is referred to has a name of its own, whose hash is at hand.
    Set<@Nullable String> seen = new HashSet<>(32);
    for (ResolvedStream stream : view.streams()) {
      for (ResolvedAlternative alternative : stream.alternatives()) {
        for (int i = 0; i < alternative.parts().size(); i++) {
          List<Definition> used = section.apply(alternative.parts().get(i));
          for (int j = 0; j < used.size(); j++) {
            if (seen.add(used.get(j).name())) {
              all.add(used.get(j));
            }
          }
        }
      }
    }
  }

  /** The formats, and then the transports. */
  static final class Capabilities extends Graph<Definition> {
    Capabilities(ResolvedSession view) {
      super(view);
    }

    @Override
    protected List<Definition> make() {
      List<Definition> all = new ArrayList<>();
      addUsed(ResolvedDefinition::capabilities, all);
      all.addAll(view.spareCapabilities());
      List<Definition> sorted = new ArrayList<>(all.size());
      List<Definition> transports = new ArrayList<>(2);
      for (Definition capability : all) {
        (Elements.isTransport(capability.element()) ? transports : sorted).add(capability);
      }
      sorted.addAll(transports);
      return sorted;
    }
  }

  /** The session, and then where each stream listens. */
  static final class Definitions extends Graph<Definition> {
    Definitions(ResolvedSession view) {
      super(view);
    }

    @Override
    protected List<Definition> make() {
      List<Definition> all = new ArrayList<>(view.session());
      addUsed(ResolvedDefinition::definitions, all);
      all.addAll(view.spareDefinitions());
      return all;
    }
  }

  /** The one element that holds a session's features. */
  static final class Session extends DeferredList<Definition> {
    private final Name name;
    private final List<Feature> features;

    Session(Name name, List<Feature> features) {
      this.name = name;
      this.features = features;
    }

    @Override
    public Object source() {
      return features;
    }

    @Override
    protected List<Definition> make() {
      return List.of(new Definition(Elements.SESSION, name.text(), null, features, Map.of()));
    }
  }

  /** The streams. */
  static final class Components extends Graph<Component> {
    Components(ResolvedSession view) {
      super(view);
    }

    @Override
    protected List<Component> make() {
      List<Component> all = new ArrayList<>(view.streams().size());
      for (ResolvedStream stream : view.streams()) {
        all.add(stream.toComponent());
      }
      return all;
    }
  }
}
