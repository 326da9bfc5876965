package org.sdpng.negotiation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Markup;
import org.sdpng.model.References;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.streams.Budget;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.text.Words;

/**
 * Picks what a receiver can play from an announcement or an RTSP description, where there is
 * nothing to negotiate (draft sections 5.1 and 5.2). Immutable and thread-safe.
 *
 * <pre>{@code
 * Description playable = Selector.of(local).select(announcement).value().description();
 * }</pre>
 */
public final class Selector {
  private final Description local;
  private final Settings settings;
  private final Player player;

  private Selector(Description local, Settings settings) {
    this.local = local;
    this.settings = settings;
    this.player = new Player(local, settings);
  }

  /**
   * Returns a selector for a receiver's own description. Capabilities alone are enough.
   *
   * @throws SdpngException if references form a cycle, or a standard limit is passed
   */
  public static Selector of(Description local) {
    return of(local, Limits.standard());
  }

  /**
   * Returns a selector that works under other limits, from the local description on.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public static Selector of(Description local, Limits limits) {
    return new Selector(local, Settings.standard().with(limits));
  }

  /** Returns a selector with one more format rule, which replaces any for the same encodings. */
  public Selector withRule(FormatRule rule) {
    return new Selector(local, settings.with(List.of(rule)));
  }

  /**
   * Keeps, for each component, the first alternative in the sender's order that the receiver can
   * play within both sides' constraints. The sender's transport and parameters stay as they are.
   *
   * @throws SdpngException if references form a cycle, or a limit is passed
   */
  public Result<Selection> select(Description announcement) {
    Findings findings = new Findings(settings.limits(), false);
    Budget ours = new Budget(Ceiling.of(local, "the local description", findings));
    Budget theirs = new Budget(Ceiling.of(announcement, "the announcement", findings));
    List<Component> components = new ArrayList<>();
    List<Supplier<Explanation.Section>> sections = new ArrayList<>();
    for (MediaStream stream : Session.remote(announcement, settings).streams()) {
      Pick pick = new Pick(stream, player, ours, theirs);
      components.add(pick.component());
      sections.add(pick::section);
    }
    return findings.result(new Selection(narrowed(announcement, components), sections));
  }

  /**
   * Returns the announcement with other components, and without what only the dropped alternatives
   * referred to.
   */
  private Description narrowed(Description announcement, List<Component> components) {
    References references = References.of(announcement, settings.limits());
    Set<Definition> dropped = referred(announcement.components(), references);
    referred(components, references).forEach(dropped::remove);
    for (Markup.Element constraint : announcement.constraints()) {
      for (String name : Words.split(constraint.attributes().getOrDefault("of", ""))) {
        references.find(name).ifPresent(named -> references.chain(named).forEach(dropped::remove));
      }
    }
    List<Definition> capabilities =
        announcement.capabilities().stream().filter(element -> !dropped.contains(element)).toList();
    List<Definition> definitions =
        announcement.definitions().stream().filter(element -> !dropped.contains(element)).toList();
    return new Description(
        capabilities,
        definitions,
        components,
        announcement.constraints(),
        announcement.parts(),
        announcement.attributes(),
        announcement.namespaces());
  }

  private static Set<Definition> referred(List<Component> components, References references) {
    Set<Definition> referred = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Component component : components) {
      for (Alternative alternative : component.alternatives()) {
        alternative
            .definitions()
            .forEach(definition -> referred.addAll(references.chain(definition)));
      }
    }
    return referred;
  }
}
