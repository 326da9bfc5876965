package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FormatParameters;

/** Sets one format parameter of a codec, as the {@code set-fmtp} step does. */
final class ParameterEdit {
  /** Where some devices begin the next parameter, though they wrote no semicolon. */
  private static final Pattern GAP =
      Pattern.compile("(?i),?(?<!\\s)\\s++(?=[a-z])|,(?=[a-z][a-z0-9_-]*+=[^=,])");

  private final Predicate<Codec> codecs;
  private final String name;
  private final String value;

  ParameterEdit(String encoding, String name, String value) {
    this.codecs = CodecEdits.named(encoding);
    text(name, value);
    this.name = bytes(name);
    this.value = bytes(value);
  }

  /** Returns one parameter. An empty name gives a bare value, and an empty value a bare name. */
  static String text(String name, String value) {
    String text = name.isEmpty() || value.isEmpty() ? name + value : name + "=" + value;
    if (!Words.isWord(text)
        || text.contains(";")
        || (name.isEmpty() ? value : name).contains("=")) {
      throw new SdpngException(
          "invalid-value",
          "a parameter's name and value are each one word with no semicolon; set one at a time");
    }
    Edits.line('a', text, true);
    return text;
  }

  MediaDescription apply(MediaDescription media) {
    MediaDescription edited = media;
    Set<Integer> waiting = new HashSet<>();
    for (Codec codec : media.codecs().stream().filter(codecs).toList()) {
      int number = codec.payloadType();
      waiting.add(number);
      if (media.named(Attributes.FMTP.name()).stream().noneMatch(line -> type(line) == number)) {
        edited = edited.insertedAfter(line -> type(line) == number, List.of("a=fmtp:" + number));
      }
    }
    return edited.rewritten(
        LineChange.ofAttributes(
            line ->
                line.name().equals(Attributes.FMTP.name()) && waiting.remove(type(line))
                    ? set(line)
                    : line));
  }

  private Attribute set(Attribute line) {
    List<String> old =
        FormatParameters.read(Attributes.FMTP.read(line).map(Fmtp::text).orElse("")).stream()
            .map(ParameterEdit::written)
            .toList();
    List<String> next = new ArrayList<>();
    boolean done = false;
    for (String parameter : old) {
      List<String> parts = parts(parameter);
      if (parts.stream().noneMatch(this::isIt)) {
        next.add(parameter);
      } else if (parts.size() > 1) {
        next.add(join(parameter, parts.stream().map(part -> isIt(part) ? set(part) : part)));
        done = true;
      } else if (!done) {
        next.add(set(parameter));
        done = true;
      }
    }
    if (!done && old.size() == 1 && !name.isEmpty() && parts(old.get(0)).size() > 1) {
      next.set(
          0, join(old.get(0), Stream.concat(parts(old.get(0)).stream(), Stream.of(set(name)))));
    } else if (!done) {
      next.add(set(name));
    }
    return next.equals(old)
        ? line
        : Attribute.of(line.name(), Section.formatOf(line) + " " + String.join(";", next));
  }

  /** A name keeps its spelling. */
  private String set(String parameter) {
    String spelt = parameter.substring(0, name.length());
    return spelt.isEmpty() || value.isEmpty() ? spelt + value : spelt + "=" + value;
  }

  private boolean isIt(String parameter) {
    return name.isEmpty()
        ? !parameter.contains("=") && !parameter.matches("(?s)[A-Za-z].*")
        : parameter.split("=", 2)[0].equalsIgnoreCase(name);
  }

  private static List<String> parts(String parameter) {
    return parameter.contains("\"") ? List.of(parameter) : List.of(GAP.split(parameter));
  }

  private static String join(String old, Stream<String> parts) {
    return parts.collect(Collectors.joining(Words.isWord(old) ? "," : " "));
  }

  private static String written(Feature parameter) {
    String token = parameter.value().text();
    return FormatParameters.write(parameter, token.isEmpty() ? null : token);
  }

  private static int type(Attribute attribute) {
    return Codec.number(Section.formatOf(attribute));
  }

  /** Returns a text in the form that a {@link LineChange} works on. */
  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
