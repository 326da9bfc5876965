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
  CONFIGURATION,
  /** Numbers with punctuation between, which are public; anything else in it is not. */
  NUMBERS,
  /** A name that a party chose. It is public only if it is a short number. */
  IDENTIFIER,
  /** A long random value or digest, by which parties know each other or a connection. */
  RANDOM,
  /** An ICE user name fragment, which changes together with the password. */
  USER_FRAGMENT,
  /** The name of an RTP header extension, which is public if a public body chose it. */
  EXTENSION_URI,
  /** Words such as {@code name=value}, of which {@link KnownParameters} lists the known ones. */
  PARAMETERS,
  /** As {@link #PARAMETERS}, with a space between each name and its value. */
  WORD_PAIRS,
  /** The value of the parameter or attribute that the field before it names. */
  NAMED_VALUE
}
