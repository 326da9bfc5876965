package org.sdpng.cli.rendering;

import org.sdpng.text.Printable;

/**
 * Puts text from the inputs into a page, only ever as element content and never in an attribute.
 */
final class Html {
  private Html() {}

  /** Returns an element that holds some text; {@code classes} are our own, and may be empty. */
  static String element(String name, String classes, String text) {
    String start = classes.isEmpty() ? name : name + " class=\"" + classes + "\"";
    return "<" + start + ">" + escape(text) + "</" + name + ">";
  }

  static String escape(String text) {
    return Printable.of(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
