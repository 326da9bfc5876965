package org.sdpng.view;

import java.util.List;
import java.util.Map;
import org.sdpng.Limits;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Part;
import org.sdpng.text.DeferredList;

/**
 * The streams and session-level features of a description. Immutable.
 *
 * <p>A description that is {@link #describe made from a view} writes its {@code ref} graph only if
 * someone reads it, and {@link #of} then gives the view back. So SDP can be read, answered and
 * written with no graph between.
 *
 * @param session the {@code sdp:session} elements, with nothing left to inherit
 * @param features the features of those elements
 * @param streams the streams, in order
 * @param spareCapabilities the elements of {@code cap} that nothing uses
 * @param spareDefinitions the elements of {@code def} that nothing uses
 * @param source the SDP that it was read from
 */
public record ResolvedSession(
    List<Definition> session,
    List<Feature> features,
    List<ResolvedStream> streams,
    List<Definition> spareCapabilities,
    List<Definition> spareDefinitions,
    Source source) {

  ResolvedSession(
      List<Definition> session,
      List<ResolvedStream> streams,
      List<Definition> spareCapabilities,
      List<Definition> spareDefinitions,
      Source source) {
    this(
        session,
        session.stream().flatMap(definition -> definition.features().stream()).toList(),
        streams,
        spareCapabilities,
        spareDefinitions,
        source);
  }

  /** Returns a view that uses all that it defines; {@code name} is that of its session element. */
  public static ResolvedSession of(
      Name name, List<Feature> features, List<ResolvedStream> streams, Source source) {
    List<Definition> session = features.isEmpty() ? List.of() : new Graph.Session(name, features);
    return new ResolvedSession(session, features, streams, List.of(), List.of(), source);
  }

  /**
   * Returns the view of a description.
   *
   * @throws org.sdpng.SdpngException if references form a cycle, or a limit is passed
   */
  public static ResolvedSession of(Description description, Limits limits) {
    if (description.components() instanceof DeferredList<?> components
        && description.capabilities() instanceof DeferredList<?> capabilities
        && description.definitions() instanceof DeferredList<?> definitions
        && components.source() instanceof ResolvedSession view
        && capabilities.source() == view
        && definitions.source() == view
        && capabilities instanceof Graph.Capabilities
        && definitions instanceof Graph.Definitions) {
      return view;
    }
    return new Resolver(description, limits).session();
  }

  /** Returns each element of a description's {@code cap}, with all that it inherits. */
  public static List<ResolvedDefinition> capabilities(Description description, Limits limits) {
    return new Resolver(description, limits).capabilities();
  }

  /** Returns this view with another source. */
  public ResolvedSession withSource(Source other) {
    return new ResolvedSession(
        session, features, streams, spareCapabilities, spareDefinitions, other);
  }

  /** Returns the description of this view, with the sections that a view does not hold. */
  public Description describe(
      List<Markup.Element> constraints,
      List<Part> parts,
      Map<String, String> attributes,
      Map<String, String> namespaces) {
    return new Description(
        new Graph.Capabilities(this),
        new Graph.Definitions(this),
        new Graph.Components(this),
        constraints,
        parts,
        attributes,
        namespaces);
  }

  /** Returns the description of this view, with the other sections from another description. */
  public Description describe(Description rest) {
    return describe(rest.constraints(), rest.parts(), rest.attributes(), rest.namespaces());
  }
}
