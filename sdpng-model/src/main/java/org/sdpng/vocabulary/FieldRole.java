package org.sdpng.vocabulary;

/**
 * What a field of an attribute holds, for whoever must hide it or keep it in step with other lines.
 */
public enum FieldRole {
  /** It tells nothing about a party, so it may be shown and survives redaction. */
  PUBLIC,
  /** A key or a password, which no report shows. */
  SECRET,
  /** Addresses or host names. */
  ADDRESS,
  /** URLs, which may hold a password or a token. */
  URL,
  /** It names streams by their {@code mid}. */
  MID,
  /** It names streams by their {@code label}. */
  LABEL,
  /** It names RTP streams by their {@code rid}. */
  RID,
  /** Pairs of a name and a value with semicolons between, some of which may name payload types. */
  FORMAT_PARAMETERS,
  /** A whole attribute, which is treated as itself. */
  ATTRIBUTE,
  /** The lists of RFC 5939, which name capabilities by number. */
  CONFIGURATION
}
