package org.sdpng.pipeline;

/**
 * What a stylesheet may do only when the caller allows it. Without any, it reads the shipped
 * stylesheets and the files in and below its own folder. Immutable and thread-safe.
 */
public enum Access {
  /** Read any local file. */
  FILES,
  /** Read {@code http} and {@code https} URLs. */
  NETWORK,
  /** Read environment variables and Java's system properties. */
  ENVIRONMENT,
  /** Write local files with {@code xsl:result-document}. It also shows Java's system properties. */
  WRITE
}
