package org.sdpng.model;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.text.Words;

/**
 * A feature's value: one of the four types of section 3.2 of the draft. Immutable and thread-safe.
 */
public sealed interface Value {
  /** The value of a feature with no content, which says all that it has to in attributes. */
  Value EMPTY = new TokenSet(List.of());

  /** Returns the value that element content means: a token for one word, else a token set. */
  static Value of(String content) {
    return Words.isWord(content) ? new Token(content) : of(Words.split(content));
  }

  /** Returns a token for one distinct word, else a token set. */
  static Value of(List<String> tokens) {
    TokenSet set = new TokenSet(tokens);
    return set.tokens().size() == 1 ? new Token(set.tokens().get(0)) : set;
  }

  /** Returns the value's tokens: one for a token or a number, and none for a range. */
  List<String> tokens();

  /** Returns the value as text: its tokens with spaces between, a number, or {@code min..max}. */
  String text();

  /**
   * One word.
   *
   * @param text any text without white space
   */
  record Token(String text) implements Value {
    /** Refuses white space with an {@link SdpngException}. */
    public Token {
      if (!Words.isWord(text)) {
        throw new SdpngException(
            "invalid-value", "a token must be one word, without spaces or line ends");
      }
    }

    @Override
    public List<String> tokens() {
      return List.of(text);
    }
  }

  /**
   * Words, any of which will do, in order of preference.
   *
   * @param tokens the words, each once
   */
  record TokenSet(List<String> tokens) implements Value {
    /** Drops repeats, and refuses white space in a token with an {@link SdpngException}. */
    public TokenSet {
      tokens = List.copyOf(tokens.size() > 1 ? new LinkedHashSet<>(tokens) : tokens);
      for (String token : tokens) {
        new Token(token);
      }
    }

    @Override
    public String text() {
      return tokens.isEmpty() ? "" : String.join(" ", tokens);
    }
  }

  /**
   * An exact decimal number.
   *
   * @param value the number, without trailing zeros, so that 64 equals 64.0
   */
  record Numeric(BigDecimal value) implements Value {
    /** Drops trailing zeros. */
    public Numeric {
      value = value.stripTrailingZeros();
    }

    @Override
    public List<String> tokens() {
      return List.of(text());
    }

    @Override
    public String text() {
      return value.toPlainString();
    }
  }

  /**
   * The numbers between two bounds, both included.
   *
   * @param min the lower bound, or null for none
   * @param max the upper bound, or null for none
   */
  record Range(@Nullable BigDecimal min, @Nullable BigDecimal max) implements Value {
    /** Refuses a range with no bound, or with no number in it, with an {@link SdpngException}. */
    public Range {
      if (min == null && max == null) {
        throw new SdpngException("invalid-value", "a range needs a min, a max or both");
      }
      if (min != null && max != null && min.compareTo(max) > 0) {
        throw new SdpngException(
            "empty-range",
            "min " + min.toPlainString() + " is above max " + max.toPlainString() + "; swap them");
      }
      min = min == null ? null : min.stripTrailingZeros();
      max = max == null ? null : max.stripTrailingZeros();
    }

    @Override
    public List<String> tokens() {
      return List.of();
    }

    @Override
    public String text() {
      return (min == null ? "" : min.toPlainString())
          + ".."
          + (max == null ? "" : max.toPlainString());
    }
  }
}
