package org.sdpng.sdp.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.Section;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;

/**
 * Reaches the insides of a description. They cannot be public there, since that package is exported
 * and the bytes must not be changed. Constant handles compile to plain calls.
 */
public final class Parsed {
  private static final MethodHandle PARSE;
  private static final MethodHandle TEXT;
  private static final MethodHandle FIELDS;

  static {
    try {
      MethodHandles.Lookup inside =
          MethodHandles.privateLookupIn(Section.class, MethodHandles.lookup());
      PARSE =
          inside.findStatic(
              SessionDescription.class,
              "parseOwned",
              MethodType.methodType(SessionDescription.class, byte[].class, Limits.class));
      TEXT = inside.findGetter(Section.class, "text", SdpText.class);
      FIELDS = inside.findGetter(MediaDescription.class, "fields", MediaFields.class);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private Parsed() {}

  /**
   * Reads a description without copying its bytes, which the caller must not change afterwards.
   *
   * @throws SdpngException if the bytes are no description at all, or are over a limit
   */
  public static SessionDescription parse(byte[] bytes, Limits limits) {
    try {
      return (SessionDescription) PARSE.invokeExact(bytes, limits);
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  /** Returns the lines of a whole description. */
  public static SdpText text(SessionDescription description) {
    try {
      return (SdpText) TEXT.invokeExact((Section) description);
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  /** Returns the fields of a section's {@code m=} line. */
  public static MediaFields fields(MediaDescription media) {
    try {
      return (MediaFields) FIELDS.invokeExact(media);
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  /** None of the handles throws a checked exception. */
  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}
