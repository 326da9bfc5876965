package org.sdpng.view;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives out {@link UniqueNames} that are spelt only when one is read. SDP shows no names, so on the
 * way from SDP to SDP none is. One thread gives them out, and then any may read them.
 */
public final class DeferredNames {
  private @Nullable UniqueNames taken;
  private int given;

  /** The ends of the queue of names that are not yet spelt. */
  private @Nullable MadeUp first;

  private @Nullable MadeUp last;

  /** Returns the name that a claim would get now. The claim may read names given out before it. */
  public Name next(Function<UniqueNames, String> claim) {
    MadeUp name = new MadeUp(claim);
    if (first == null || last == null) {
      first = name;
    } else {
      last.next = name;
    }
    last = name;
    return name;
  }

  /** Returns a name that is an earlier one with a word after it. */
  public Name after(Name stem, String word) {
    return next(names -> names.claim(stem.text() + "-" + word));
  }

  private synchronized String spell(MadeUp wanted) {
    UniqueNames names = taken != null ? taken : new UniqueNames();
    taken = names;
    for (; first != null; first = first.next) {
      first.text = Objects.requireNonNull(first.claim).apply(names);
      first.claim = null;
    }
    return Objects.requireNonNull(wanted.text);
  }

  final class MadeUp implements Name {
    private final int number = given++;
    private @Nullable Function<UniqueNames, String> claim;
    private @Nullable MadeUp next;
    private @Nullable String text;

    private MadeUp(Function<UniqueNames, String> claim) {
      this.claim = claim;
    }

    @Override
    public String text() {
      String known = text;
      return known != null ? known : spell(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    /** The first identity hash of an object would take a call into the JVM. */
    @Override
    public int hashCode() {
      return number;
    }
  }
}
