package org.sdpng.view;

import org.jspecify.annotations.Nullable;

/**
 * The name of something in a view: one that a document gave, or one that {@link DeferredNames}
 * makes up. Given names are equal if their texts are, and a made-up one equals only itself.
 * Thread-safe.
 */
public sealed interface Name permits Name.Given, DeferredNames.MadeUp {
  /** Returns the name as a document has it. */
  String text();

  /** Returns a given name, or null for none. */
  static @Nullable Name ofNullable(@Nullable String text) {
    return text == null ? null : new Given(text);
  }

  /** Returns the text of a name, or null for none. */
  static @Nullable String textOf(@Nullable Name name) {
    return name == null ? null : name.text();
  }

  /** A name that is spelt already. */
  record Given(String text) implements Name {
    // Spelt out, because the JVM takes long to set up a record's own for their first use.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Given that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }
}
