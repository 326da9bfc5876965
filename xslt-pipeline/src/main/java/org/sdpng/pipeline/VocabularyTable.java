package org.sdpng.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.model.Namespace;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.KnownParameters;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.ParameterType;
import org.sdpng.vocabulary.PublicWords;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Writes the vocabulary as the JSON that the stylesheets read. The build runs it, so the table
 * ships beside them and is never edited.
 */
final class VocabularyTable {
  private VocabularyTable() {}

  /** Writes the table to the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), json(table(), "\n") + "\n");
  }

  private static Map<String, Object> table() {
    Map<String, Object> attributes = new TreeMap<>();
    Map<String, Object> elements = new TreeMap<>();
    for (KnownAttribute row : Vocabulary.all()) {
      attributes.put(lower(row.name()), row(row));
      if (row.isStructured()) {
        elements.put(row.element().toString(), lower(row.name()));
      }
    }
    Map<String, Object> codecs = new TreeMap<>();
    for (CodecRole role : CodecRole.values()) {
      Map<String, Object> facts = new TreeMap<>(Map.of("role", role, "repair", role.isRepair()));
      String reference = role.referenceParameter();
      if (reference != null) {
        facts.put("reference-parameter", reference);
      }
      role.encodings().forEach(encoding -> codecs.put(encoding, facts));
    }
    Map<String, Object> publicValues = new TreeMap<>();
    for (ParameterType type : ParameterType.values()) {
      String values = type.publicValues();
      if (values != null) {
        publicValues.put(word(type), "^" + values + "$");
      }
    }
    Map<String, Object> table = new TreeMap<>();
    table.put("attributes", attributes);
    table.put("elements", elements);
    table.put("codecs", codecs);
    table.put("directions", List.of(MediaDirection.values()));
    table.put("packages", Stream.of(Namespace.values()).map(Namespace::uri).toList());
    table.put("prefixes", Stream.of(Namespace.values()).map(Namespace::prefix).toList());
    table.put("public-elements", PublicWords.ELEMENTS);
    table.put("parameters", KnownParameters.all());
    table.put("public-values", publicValues);
    table.put("keywords", PublicWords.KEYWORDS);
    table.put("path-segments", PublicWords.PATH_SEGMENTS);
    table.put("schemes", PublicWords.SCHEMES);
    table.put("uri-starts", PublicWords.URI_STARTS);
    table.put("secret-name", Secrets.SECRET_NAME);
    table.put("secrets-in-text", Secrets.IN_TEXT);
    return table;
  }

  private static Map<String, Object> row(KnownAttribute row) {
    Map<String, Object> roles = new TreeMap<>();
    Map<String, Object> types = new TreeMap<>();
    Set<String> keywords = new TreeSet<>();
    String previous = "";
    String namer = "";
    for (Grammar.Field field : row.grammar().fields()) {
      FieldRole role = row.role(field.name());
      roles.put(field.name(), role == null ? "private" : role);
      types.put(field.name(), field.type());
      keywords.addAll(field.choices());
      namer = role == FieldRole.NAMED_VALUE ? previous : namer;
      previous = field.name();
    }
    keywords.addAll(List.of(row.grammar().form().replaceAll("<[^>]*>", " ").split("[^a-z]+")));
    keywords.remove("");
    return new TreeMap<>(
        Map.of(
            "name", row.name(),
            "traits", Stream.of(Trait.values()).filter(row::is).toList(),
            "namer", namer,
            "roles", roles,
            "types", types,
            "keywords", keywords,
            "forms",
                AttributePattern.of(row).stream()
                    .map(form -> Map.of("pattern", form.expression(), "fields", form.fields()))
                    .toList()));
  }

  /** The two outer levels have an entry on each line. Keys are sorted, so builds are alike. */
  private static String json(Object value, String lineStart) {
    if (value instanceof Map<?, ?> map) {
      String inner = lineStart.isEmpty() || lineStart.length() > 3 ? "" : lineStart + "  ";
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> inner + json(entry.getKey(), "") + ":" + json(entry.getValue(), inner))
              .collect(Collectors.joining(",", "{", inner.isEmpty() ? "}" : lineStart + "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> json(item, "")).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Boolean) {
      return value.toString();
    }
    String text = value instanceof Enum<?> constant ? word(constant) : value.toString();
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String word(Enum<?> constant) {
    return lower(constant.name()).replace('_', '-');
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
