package org.sdpng.internal;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An object that equals only itself, and is cheap as a key: the first identity hash of an object
 * takes a call into the JVM.
 */
public abstract class Unique {
  private final int hash = ThreadLocalRandom.current().nextInt();

  /** Draws the hash. */
  protected Unique() {}

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return hash;
  }
}
