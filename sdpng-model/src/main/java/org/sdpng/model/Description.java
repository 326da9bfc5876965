package org.sdpng.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sdpng.text.DeferredList;
import org.sdpng.text.SortedAttributes;

/**
 * An SDPng description: the five sections of section 4 of the draft. Immutable and thread-safe.
 *
 * @param capabilities what the party can do ({@code cap})
 * @param definitions fixed parameters, such as where it listens ({@code def})
 * @param components the parts of the session ({@code cfg})
 * @param constraints limits across components ({@code constraints})
 * @param parts information about the session ({@code info})
 * @param attributes {@code owner}, {@code id}, {@code version} and any foreign attributes of the
 *     root
 * @param namespaces the prefixes that the root declares besides those of {@link Namespace}
 */
public record Description(
    List<Definition> capabilities,
    List<Definition> definitions,
    List<Component> components,
    List<Markup.Element> constraints,
    List<Part> parts,
    Map<String, String> attributes,
    Map<String, String> namespaces) {
  /** Copies the sections. */
  public Description {
    capabilities = DeferredList.copyOf(capabilities);
    definitions = DeferredList.copyOf(definitions);
    components = DeferredList.copyOf(components);
    constraints = List.copyOf(constraints);
    parts = List.copyOf(parts);
    attributes = SortedAttributes.copyOf(attributes);
    namespaces = SortedAttributes.copyOf(namespaces);
  }

  /** Returns a builder of an empty description. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the first info part of a type. */
  public Optional<Part> part(String type) {
    for (Part part : parts) {
      if (part.type().equals(type)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** Returns this description with other components. */
  public Description withComponents(List<Component> components) {
    return new Description(
        capabilities, definitions, components, constraints, parts, attributes, namespaces);
  }

  /** Returns this description with other info parts. */
  public Description withParts(List<Part> parts) {
    return new Description(
        capabilities, definitions, components, constraints, parts, attributes, namespaces);
  }

  /** Puts a description together, section by section. Not thread-safe. */
  public static final class Builder {
    private final List<Definition> capabilities = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Component> components = new ArrayList<>();
    private final List<Markup.Element> constraints = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, String> attributes = new HashMap<>();

    private Builder() {}

    /** Adds an element to {@code cap}. */
    public Builder capability(Definition capability) {
      capabilities.add(capability);
      return this;
    }

    /** Adds an element to {@code def}. */
    public Builder definition(Definition definition) {
      definitions.add(definition);
      return this;
    }

    /** Adds a component to {@code cfg}. */
    public Builder component(Component component) {
      components.add(component);
      return this;
    }

    /** Adds a constraint. */
    public Builder constraint(Markup.Element constraint) {
      constraints.add(constraint);
      return this;
    }

    /** Adds an info part. */
    public Builder part(Part part) {
      parts.add(part);
      return this;
    }

    /** Sets an attribute of the root, such as {@code owner}. */
    public Builder attribute(String name, String value) {
      attributes.put(name, value);
      return this;
    }

    /** Returns the description. */
    public Description build() {
      return new Description(
          capabilities, definitions, components, constraints, parts, attributes, Map.of());
    }
  }
}
