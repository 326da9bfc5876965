package org.sdpng.negotiation.rules;

/** How one of our sections stands to a bundle. */
public enum Bundling {
  /** It is in none. */
  NONE,
  /** It is offered in a group that is not yet agreed, with a transport of its own. */
  PROPOSED,
  /** It is offered in such a group, and has no port of its own. */
  BUNDLE_ONLY,
  /** It is the first of an agreed group, and states the transport's candidates. */
  TAGGED,
  /** It is another member of an agreed group. */
  MEMBER;

  /** Returns whether the section is on its group's transport. */
  public boolean isShared() {
    return this == TAGGED || this == MEMBER;
  }
}
