package org.sdpng.vocabulary;

import org.jspecify.annotations.Nullable;

/**
 * What the vocabulary knows of one field besides its grammar.
 *
 * @param role what it holds, or null if it is merely private
 * @param form what its words must look like, or null
 * @param lowest the least number that its words may be
 * @param highest the greatest, or -1 if it has no range
 */
record FieldFacts(@Nullable FieldRole role, @Nullable FieldForm form, long lowest, long highest) {
  static final FieldFacts NONE = new FieldFacts(null, null, 0, -1);

  /** Returns these facts with one more word of the table. */
  FieldFacts with(String word) {
    int dots = word.indexOf("..");
    if (dots > 0) {
      return new FieldFacts(
          role,
          form,
          Long.parseLong(word.substring(0, dots)),
          Long.parseLong(word.substring(dots + 2)));
    }
    String constant = Vocabulary.constant(word);
    for (FieldRole known : FieldRole.values()) {
      if (known.name().equals(constant)) {
        return new FieldFacts(known, form, lowest, highest);
      }
    }
    return new FieldFacts(role, FieldForm.valueOf(constant), lowest, highest);
  }

  /** Returns what a word must be, if it is not that; else null. */
  @Nullable String requirement(String word) {
    if (highest >= 0
        && !(FieldType.NUMBER.accepts(word)
            && Long.parseLong(word) >= lowest
            && Long.parseLong(word) <= highest)) {
      return "from " + lowest + " to " + highest;
    }
    return form == null || form.accepts(word) ? null : form.words();
  }
}
