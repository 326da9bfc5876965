package org.sdpng.sdp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeCapability;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.CapabilityConfiguration;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.sdp.attribute.Rid;
import org.sdpng.sdp.attribute.Ssrc;
import org.sdpng.text.Words;

/** Keeps the lines of one section right when payload types go: all that name one, follow it. */
final class FormatLoss {
  private final Map<Integer, Attribute> own;
  private final Map<Integer, Attribute> shared;
  private final Set<Integer> types;
  private final Map<String, Set<Integer>> byMid;
  private final Predicate<Codec> unwanted;
  private final Set<String> rids = new HashSet<>();

  /** For each capability that is asked about, what becomes of it. */
  private final Map<Integer, Fate> fates = new HashMap<>();

  private enum Fate {
    STAYS,
    GOES,
    /** It gave a payload type to an unwanted codec, so what requires it is of no use. */
    GOES_WITH_ITS_USERS
  }

  /**
   * Finds what a section loses.
   *
   * @param shared the session's capabilities
   * @param types the payload types that go from it
   * @param byMid those that go from each stream
   * @param unwanted the codecs that no capability may offer
   */
  FormatLoss(
      Section section,
      Map<Integer, Attribute> shared,
      Set<Integer> types,
      Map<String, Set<Integer>> byMid,
      Predicate<Codec> unwanted) {
    this.own = capabilities(section);
    this.shared = shared;
    this.types = types;
    this.byMid = byMid;
    this.unwanted = unwanted;
    findLostRids(section);
  }

  /** Returns what is left of an attribute, or null. */
  @Nullable Attribute follow(Attribute attribute) {
    AttributeCapability capability = Attributes.ACAP.read(attribute).orElse(null);
    if (capability != null) {
      Attribute held = capability.attribute();
      Attribute left = offersUnwanted(held) ? null : plain(held);
      if (left == null || left.equals(held)) {
        return left == null ? null : attribute;
      }
      return Attribute.of(attribute.name(), capability.number() + " " + left);
    }
    CapabilityConfiguration configuration = Attributes.PCFG.read(attribute).orElse(null);
    return configuration == null ? plain(attribute) : configuration(attribute, configuration);
  }

  private @Nullable Attribute plain(Attribute attribute) {
    if (attribute.name().equals(Attributes.DEPEND.name())) {
      return dependencies(attribute);
    }
    Ssrc source = Attributes.SSRC.read(attribute).orElse(null);
    // An attribute of one source may name a format, as fmtp does (RFC 5576 section 6.3).
    Attribute stated =
        source == null ? attribute : new Attribute(source.attribute(), source.value());
    if (isLost(Section.formatOf(stated))) {
      return null;
    }
    Rid rid = Attributes.RID.read(attribute).orElse(null);
    if (rid != null) {
      return rids.contains(rid.id()) ? null : restricted(attribute, rid);
    }
    return rids.isEmpty() || Attributes.SIMULCAST.read(attribute).isEmpty()
        ? attribute
        : layers(attribute);
  }

  private boolean isLost(String format) {
    return types.contains(Codec.number(format));
  }

  private boolean offersUnwanted(Attribute attribute) {
    return Attributes.RTPMAP
        .read(attribute)
        .filter(map -> unwanted.test(Codec.of(map, Map.of())))
        .isPresent();
  }

  /** A rid goes with the last of its payload types, or with one that it depends on (RFC 8851). */
  private void findLostRids(Section section) {
    Map<String, List<String>> dependents = new HashMap<>();
    Deque<String> lost = new ArrayDeque<>();
    List<Rid> all = new ArrayList<>(section.all(Attributes.RID));
    section
        .all(Attributes.ACAP)
        .forEach(held -> Attributes.RID.read(held.attribute()).ifPresent(all::add));
    for (Rid rid : all) {
      String restrictions = rid.restrictions().orElse("");
      List<String> named = restriction(restrictions, "pt");
      if (!named.isEmpty() && named.stream().allMatch(this::isLost)) {
        lost.add(rid.id());
      }
      for (String needed : restriction(restrictions, "depend")) {
        dependents.computeIfAbsent(needed, unused -> new ArrayList<>()).add(rid.id());
      }
    }
    while (!lost.isEmpty()) {
      String id = lost.remove();
      if (rids.add(id)) {
        lost.addAll(dependents.getOrDefault(id, List.of()));
      }
    }
  }

  private static List<String> restriction(String restrictions, String name) {
    return Words.split(
        new Fmtp("", restrictions).parameters().getOrDefault(name, "").replace(',', ' '));
  }

  private Attribute restricted(Attribute attribute, Rid rid) {
    String old = rid.restrictions().orElse("");
    List<String> restrictions = new ArrayList<>();
    for (String one : old.split(";", -1)) {
      List<String> named = restriction(one, "pt");
      restrictions.add(
          named.stream().noneMatch(this::isLost)
              ? one
              : one.substring(0, one.indexOf('=') + 1) + without(named, this::isLost));
    }
    String left = String.join(";", restrictions);
    return left.equals(old)
        ? attribute
        : Attributes.RID.of(new Rid(rid.id(), rid.direction(), Optional.of(left)));
  }

  /** Semicolons part layers, commas their alternatives, and a tilde pauses one (RFC 8853). */
  private @Nullable Attribute layers(Attribute simulcast) {
    List<String> words = Words.split(simulcast.value().orElse(""));
    List<String> halves = new ArrayList<>();
    for (int i = 0; i + 1 < words.size(); i += 2) {
      String left =
          Stream.of(words.get(i + 1).split(";"))
              .map(
                  layer ->
                      without(List.of(layer.split(",")), id -> rids.contains(id.replace("~", ""))))
              .filter(layer -> !layer.isEmpty())
              .collect(Collectors.joining(";"));
      if (!left.isEmpty()) {
        halves.add(words.get(i) + " " + left);
      }
    }
    return halves.isEmpty() ? null : Attribute.of(simulcast.name(), String.join(" ", halves));
  }

  /** In "98 lay L1:96,97", format 98 needs one of two formats of the stream L1 (RFC 5583). */
  private @Nullable Attribute dependencies(Attribute depend) {
    List<String> entries = new ArrayList<>();
    boolean changed = false;
    for (String entry : depend.value().orElse("").split(";")) {
      List<String> old = Words.split(entry);
      List<String> left = old.stream().map(this::dependency).toList();
      boolean stays =
          !old.isEmpty() && !isLost(old.get(0)) && left.stream().noneMatch(id -> id.endsWith(":"));
      changed |= !old.isEmpty() && !(stays && left.equals(old));
      if (stays) {
        entries.add(String.join(" ", left));
      }
    }
    if (!changed) {
      return depend;
    }
    return entries.isEmpty() ? null : Attribute.of(depend.name(), String.join("; ", entries));
  }

  private String dependency(String word) {
    int colon = word.indexOf(':');
    Set<Integer> gone = colon < 1 ? null : byMid.get(word.substring(0, colon));
    return gone == null
        ? word
        : word.substring(0, colon + 1)
            + without(
                List.of(word.substring(colon + 1).split(",")),
                format -> gone.contains(Codec.number(format)));
  }

  /** Returns a potential configuration without the capabilities that go (RFC 5939). */
  private @Nullable Attribute configuration(Attribute line, CapabilityConfiguration old) {
    Set<CapabilityConfiguration.AttributeSet> sets = new LinkedHashSet<>();
    boolean changed = false;
    for (CapabilityConfiguration.AttributeSet set : old.attributes()) {
      CapabilityConfiguration.AttributeSet left =
          new CapabilityConfiguration.AttributeSet(
              staying(set.mandatory()), staying(set.optional()));
      changed |= !left.equals(set);
      if (set.mandatory().stream().noneMatch(number -> fate(number) == Fate.GOES_WITH_ITS_USERS)) {
        sets.add(left);
      }
    }
    if (!changed || sets.isEmpty()) {
      return changed ? null : line;
    }
    sets.removeIf(set -> set.mandatory().isEmpty() && set.optional().isEmpty());
    Attribute alone =
        Attributes.PCFG.of(
            new CapabilityConfiguration(
                1, List.of(), old.deletion(), List.copyOf(sets), List.of()));
    List<String> list = Words.split(alone.value().orElse("")).stream().skip(1).toList();
    List<String> words =
        Words.split(line.value().orElse("")).stream()
            .flatMap(
                word -> word.regionMatches(true, 0, "a=", 0, 2) ? list.stream() : Stream.of(word))
            .toList();
    return words.size() > 1 ? Attribute.of(line.name(), String.join(" ", words)) : null;
  }

  private List<Integer> staying(List<Integer> numbers) {
    return numbers.stream().filter(number -> fate(number) == Fate.STAYS).toList();
  }

  private Fate fate(int number) {
    return fates.computeIfAbsent(
        number,
        unused -> {
          Attribute held = own.getOrDefault(number, shared.get(number));
          if (held == null) {
            return Fate.STAYS;
          }
          if (plain(held) == null) {
            return Fate.GOES;
          }
          return offersUnwanted(held) ? Fate.GOES_WITH_ITS_USERS : Fate.STAYS;
        });
  }

  /** Returns the attributes that a section's own capabilities hold, by number. */
  static Map<Integer, Attribute> capabilities(@Nullable Section section) {
    Map<Integer, Attribute> all = new HashMap<>();
    if (section != null) {
      section.all(Attributes.ACAP).forEach(one -> all.putIfAbsent(one.number(), one.attribute()));
    }
    return all;
  }

  private static String without(List<String> items, Predicate<String> gone) {
    return items.stream().filter(gone.negate()).collect(Collectors.joining(","));
  }
}
