package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Unique;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.parameters.ParameterRule;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.StaticPayloadType;

/** An alternative as the engine sees it. Immutable. */
public final class Choice extends Unique {
  /**
   * The greatest {@link #depth()}: an rtx format may protect a RED format, which protects a codec.
   */
  public static final int DEEPEST = 2;

  private final ResolvedAlternative source;
  private final List<Capability> parts;
  private final @Nullable String payloadType;
  private final List<Choice> protects;
  private final int depth;
  private final @Nullable Capability format;
  private final @Nullable Capability transport;
  // Racing threads would store equal strings.
  private @Nullable String signature;

  Choice(
      ResolvedAlternative source,
      List<Capability> parts,
      @Nullable String payloadType,
      List<Choice> protects) {
    this.source = source;
    this.parts = parts;
    this.payloadType = payloadType;
    this.protects = protects;
    int deepest = 0;
    for (int i = 0; i < protects.size(); i++) {
      deepest = Math.max(deepest, 1 + protects.get(i).depth);
    }
    this.depth = deepest;
    Capability firstFormat = null;
    Capability firstTransport = null;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Capability part = parts.get(i);
      if (part.isFormat()) {
        firstFormat = part;
      } else if (part.isTransport()) {
        firstTransport = part;
      }
    }
    this.format = firstFormat;
    this.transport = firstTransport;
  }

  /** Returns a capability on its own as a choice. */
  public static Choice of(Capability capability) {
    String name = capability.names().stream().findFirst().orElse(null);
    return new Choice(
        ResolvedAlternative.of(Name.ofNullable(name), null, List.of(), null),
        List.of(capability),
        null,
        List.of());
  }

  /** Returns the alternative that it was read from; after a meeting, the first party's. */
  public ResolvedAlternative source() {
    return source;
  }

  /** Returns its definitions. */
  public List<Capability> parts() {
    return parts;
  }

  /** Returns its payload type, or null. */
  public @Nullable String payloadType() {
    return payloadType;
  }

  /** Returns the payload type that RFC 3551 gives its format, or null. */
  public @Nullable String staticPayloadType() {
    String encoding = codec().encoding();
    if (format != null && encoding != null) {
      String channels = Objects.requireNonNullElse(format.single("channels"), "1");
      for (StaticPayloadType type : StaticPayloadType.named(encoding)) {
        if (Integer.toString(type.clockRate()).equals(format.single("sampling"))
            && Integer.toString(type.channels()).equals(channels)) {
          return Integer.toString(type.number());
        }
      }
    }
    return null;
  }

  /** Returns this choice, and those that it protects, without their standard transports. */
  public Choice formatOnly() {
    List<Capability> rest = new ArrayList<>(parts);
    rest.remove(transport);
    List<Choice> targets = protects.isEmpty() ? protects : new ArrayList<>(protects.size());
    for (int i = 0; i < protects.size(); i++) {
      targets.add(protects.get(i).formatOnly());
    }
    return new Choice(source, rest, payloadType, targets);
  }

  /**
   * Returns one choice for each encoding of a token set, or just this one if it has none or more
   * than a limit.
   */
  public List<Choice> byEncoding(int most) {
    Term term = format == null ? null : format.term("encoding");
    if (format == null || term == null || term.options().size() != 1) {
      return List.of(this);
    }
    List<String> encodings = term.options().get(0).value().tokens();
    if (encodings.size() < 2 || encodings.size() > most) {
      return List.of(this);
    }
    List<Choice> choices = new ArrayList<>();
    for (String encoding : encodings) {
      List<Capability> changed = new ArrayList<>(parts);
      changed.set(parts.indexOf(format), format.withToken(term.element(), encoding));
      choices.add(new Choice(source, changed, null, protects));
    }
    return choices;
  }

  /** Returns this choice with other parameters, of those that no rule decides, on its format. */
  public Choice withFormatParameters(List<Feature> parameters) {
    if (format == null || format.parameters() == parameters) {
      return this;
    }
    List<Capability> changed = new ArrayList<>(parts);
    changed.set(parts.indexOf(format), format.withParameters(parameters));
    return new Choice(source, changed, payloadType, protects);
  }

  /** Returns its format's parameters that no rule decides. */
  public List<Feature> formatParameters() {
    return format == null ? List.of() : format.parameters();
  }

  /** Returns every format parameter that it states or implies, by its name in lower case. */
  public Map<String, String> allParameters() {
    Map<String, String> all = new HashMap<>(codec().values());
    for (Feature parameter : formatParameters()) {
      if (parameter.element().equals(Elements.FMTP)) {
        all.putIfAbsent(CodecReader.nameOf(parameter), CodecReader.valueOf(parameter));
      }
    }
    return all;
  }

  /**
   * Returns this choice without the parameters that its rule forbids in our description; {@code
   * peer} is the offered one, or null.
   */
  public Choice fitted(@Nullable Choice peer, MediaDirection direction) {
    ParameterRule rule = codec().details();
    if (rule == null || formatParameters().isEmpty() || !rule.restrictsOwnParameters()) {
      return this;
    }
    ParameterRule.Parameters ours = this::parameter;
    ParameterRule.Parameters theirs = peer == null ? null : peer::parameter;
    List<Feature> kept = new ArrayList<>(formatParameters().size());
    for (int i = 0; i < formatParameters().size(); i++) {
      Feature parameter = formatParameters().get(i);
      if (!parameter.element().equals(Elements.FMTP)
          || rule.mayState(CodecReader.nameOf(parameter), ours, theirs, direction)) {
        kept.add(parameter);
      }
    }
    return kept.size() < formatParameters().size() ? withFormatParameters(kept) : this;
  }

  private @Nullable String parameter(String name) {
    String value = codec().values().get(name);
    for (int i = 0; value == null && i < formatParameters().size(); i++) {
      Feature parameter = formatParameters().get(i);
      String own = parameter.attribute("name");
      if (parameter.element().equals(Elements.FMTP)
          && (name.equals(own) || name.equalsIgnoreCase(own))) {
        value = CodecReader.valueOf(parameter);
      }
    }
    return value;
  }

  /** Returns this choice with the ones that it protects. */
  public Choice protecting(List<Choice> targets) {
    return new Choice(source, parts, payloadType, targets);
  }

  /** Returns the distinct choices that it protects, as rtx and RED do. */
  public List<Choice> protects() {
    return protects;
  }

  /** Returns 0 if it protects nothing, else one more than the deepest choice that it protects. */
  public int depth() {
    return depth;
  }

  /** Returns its first format of the standard packages, or null. */
  public @Nullable Capability format() {
    return format;
  }

  /** Returns its first transport of the standard packages, or null. */
  public @Nullable Capability transport() {
    return transport;
  }

  /** Returns what its format has besides terms. */
  public PayloadFormat codec() {
    return format == null ? PayloadFormat.NONE : format.codec();
  }

  /**
   * Returns its encoding name if it is one format, with or without a standard transport; else null.
   */
  @Nullable String soleEncoding() {
    return parts.size() == (transport == null ? 1 : 2) ? codec().encoding() : null;
  }

  /** Returns whether it names a payload type that its component does not have. */
  public boolean isOrphan() {
    return protects.isEmpty() && !codec().references().isEmpty();
  }

  /** Returns whether it is a dynamic payload type that nothing gives a meaning. */
  public boolean isUnnamed() {
    return format != null
        && payloadType != null
        && codec().encoding() == null
        && Elements.isCodec(format.element())
        && format.term("encoding") == null;
  }

  /** Returns text that is equal for two choices exactly when what is negotiable is the same. */
  public String signature() {
    String known = signature;
    if (known == null) {
      List<String> all = new ArrayList<>();
      for (Capability part : parts) {
        all.add(part.signature());
      }
      Collections.sort(all);
      for (Choice target : protects) {
        all.add("(" + target.signature() + ")");
      }
      known = String.join("\r\r", all) + (isOrphan() || isUnnamed() ? "\r\r" + payloadType : "");
      signature = known;
    }
    return known;
  }

  /** Returns this choice without the traces of optional features that conflicted. */
  public Choice settled() {
    return new Choice(
        source,
        parts.stream().map(Capability::settled).toList(),
        payloadType,
        protects.stream().map(Choice::settled).toList());
  }

  /**
   * Returns the parameter that lists what it protects, under other payload types; null if it has
   * none.
   */
  public @Nullable Feature reference(Function<Choice, @Nullable String> numbering) {
    Settings.Rule rule = codec().rule();
    if (protects.isEmpty() || rule == null || rule.reference == null) {
      return null;
    }
    if (codec().references().size() == 1) {
      return PayloadFormat.parameter(
          rule.reference,
          Objects.requireNonNullElse(
              numbering.apply(protects.get(0)), codec().references().get(0)));
    }
    Map<String, String> numbers = new HashMap<>();
    StringJoiner list = new StringJoiner("/");
    for (String written : codec().references()) {
      // The protected choices are in the order in which the list first names them.
      if (!numbers.containsKey(written)) {
        numbers.put(
            written,
            Objects.requireNonNullElse(numbering.apply(protects.get(numbers.size())), written));
      }
      list.add(numbers.get(written));
    }
    return PayloadFormat.parameter(rule.reference, list.toString());
  }
}
