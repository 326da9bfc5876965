package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.Grammar;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** Attributes made from the vocabulary's rows, each with a marker in one field. */
final class Plantings {
  static final String WORD = "Zq81mark";
  static final String NUMBER = "48151";

  /** An attribute, as it follows a=, and the role of the field with the marker. */
  record Planting(KnownAttribute row, FieldRole role, String value) {
    String attribute() {
      return row.name() + ":" + value;
    }

    /**
     * Returns the lines that hold it: as itself, carried, with odd spacing, as a capability and for
     * a source.
     */
    List<String> lines() {
      return List.of(
          "a=" + attribute(),
          "a=" + row.name().toUpperCase(Locale.ROOT) + ":" + value,
          "a=" + attribute().replace(" ", "  ") + " ",
          "a=acap:1 " + attribute(),
          "a=ssrc:1 " + attribute());
    }
  }

  private Plantings() {}

  /** Returns one for each field of each row that can hold the marker. */
  static List<Planting> of(String marker) {
    List<Planting> all = new ArrayList<>();
    for (KnownAttribute row : Vocabulary.all()) {
      List<Grammar.Field> fields = row.grammar().fields();
      int first = row.is(Trait.PER_FORMAT) ? 1 : 0;
      for (Grammar.Field planted : fields) {
        String[] values = new String[first + fields.size()];
        values[0] = "0";
        fields.forEach(field -> values[first + field.index()] = filler(field));
        values[first + planted.index()] =
            planted.type() == FieldType.SETS ? "[" + marker + "]" : marker;
        if (row.role(planted.name()) == FieldRole.ATTRIBUTE) {
          values[first + planted.index()] = "x-own:" + marker;
        }
        String value = row.write(values);
        if (value != null && row.read(value) != null) {
          all.add(new Planting(row, row.role(planted.name()), value));
        }
      }
    }
    return all;
  }

  /** Returns a description with the lines in the session and in a stream. */
  static String description(List<String> lines) {
    String text = String.join("\n", lines) + "\n";
    return StepSamples.HEAD + text + "m=audio 2 RTP/AVP 0\n" + text;
  }

  /**
   * Returns the lines of a result that show a marker: in any case, or as the hexadecimal of a
   * layout.
   */
  static List<String> showing(String marker, String result) {
    String hex = HexFormat.of().formatHex(marker.getBytes(UTF_8));
    return result
        .lines()
        .filter(
            line ->
                line.toLowerCase(Locale.ROOT).contains(marker.toLowerCase(Locale.ROOT))
                    || line.contains(hex))
        .toList();
  }

  private static String filler(Grammar.Field field) {
    return field.type() == FieldType.CHOICE
        ? field.choices().get(0)
        : field.type() == FieldType.SETS ? "*" : "1";
  }
}
