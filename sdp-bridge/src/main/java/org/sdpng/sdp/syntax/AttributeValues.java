package org.sdpng.sdp.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Vocabulary;
import org.sdpng.model.Namespace;
import org.sdpng.text.Words;

/**
 * Whole attribute values as fields: {@link AttributeTable}'s grammars with the leading format and
 * the flags taken care of, and rows for {@code rtpmap} and {@code fmtp}.
 */
public final class AttributeValues {
  /** Longer decimals mean nothing in SDP, and take quadratic time to convert. */
  private static final int DECIMAL_LENGTH = 100;

  private static final AttributeSyntax RTPMAP =
      new AttributeSyntax(
          "rtpmap", Namespace.RTP.element("codec"), AttributeTable.RTPMAP, false, true);
  private static final AttributeSyntax FMTP =
      new AttributeSyntax("fmtp", Vocabulary.FMTP, new Grammar("{parameters:TEXT}"), false, true);

  private static final Set<String> INHERITED =
      Set.copyOf(
          Words.split(
              """
          sdplang lang ice-ufrag ice-pwd ice-options end-of-candidates fingerprint setup connection
          extmap extmap-allow-mixed rtcp-xr range source-filter ts-refclk mediaclk
          """));

  private AttributeValues() {}

  /** Returns whether an attribute's session-level value is the default for each stream. */
  public static boolean isInherited(String name) {
    return INHERITED.contains(name);
  }

  /** Returns the row for an attribute name, or null. */
  public static @Nullable AttributeSyntax syntax(String name) {
    return switch (name) {
      case "rtpmap" -> RTPMAP;
      case "fmtp" -> FMTP;
      default -> AttributeTable.named(name);
    };
  }

  /** Returns a name as its specification spells it, or as it is when it is unknown. */
  public static String usualName(String name) {
    AttributeSyntax syntax = syntax(name);
    return syntax == null ? name : syntax.name();
  }

  /** Returns the fields of a value, with any format first; or null if it is malformed. */
  public static @Nullable String @Nullable [] read(AttributeSyntax syntax, String value) {
    String text = Words.trim(value);
    List<Grammar.Field> declared = syntax.grammar().fields();
    if (text.isEmpty()) {
      boolean mayBeEmpty = syntax.flag() || syntax.name().equals("rtcp-xr");
      return mayBeEmpty ? new String[declared.size()] : null;
    }
    if (!syntax.perFormat()) {
      boolean tooLong =
          text.length() > DECIMAL_LENGTH
              && !declared.isEmpty()
              && declared.get(0).type() == FieldType.DECIMAL;
      return tooLong ? null : syntax.grammar().read(sendFirst(syntax, text));
    }
    String format = firstWord(text);
    String rest = Words.trim(text.substring(format.length()));
    @Nullable String[] own = rest.isEmpty() ? null : syntax.grammar().read(sendFirst(syntax, rest));
    if (own == null || (syntax == RTPMAP && Words.number(format, 127) < 0)) {
      return null;
    }
    @Nullable String[] fields = new String[own.length + 1];
    fields[0] = format;
    System.arraycopy(own, 0, fields, 1, own.length);
    return fields;
  }

  /** Returns the value that holds some fields, or null if one is missing or unfit. */
  public static @Nullable String write(AttributeSyntax syntax, @Nullable String[] fields) {
    if (syntax.flag() && fields[0] == null) {
      return "";
    }
    StringBuilder out = new StringBuilder(syntax.perFormat() ? fields[0] + " " : "");
    @Nullable String[] own = Arrays.copyOfRange(fields, syntax.perFormat() ? 1 : 0, fields.length);
    return syntax.grammar().write(own, out) == null ? out.toString() : null;
  }

  /** Returns the line's form for a message, such as {@code a=ptime:<number>}. */
  public static String form(AttributeSyntax syntax) {
    String form = syntax.grammar().form();
    if (form.isEmpty()) {
      return "a=" + syntax.name();
    }
    for (Grammar.Field field : syntax.grammar().fields()) {
      boolean number =
          field.type() == FieldType.NUMBER
              || field.type() == FieldType.SHORT
              || field.type() == FieldType.DECIMAL;
      if (number && field.name().equals(Grammar.MAIN)) {
        form = form.replace("<value>", "<number>");
      }
    }
    return "a=" + syntax.name() + (syntax.perFormat() ? ":<format> " : ":") + form;
  }

  /** RFC 8853 and RFC 6236 allow either direction first; the grammars read the usual order. */
  private static String sendFirst(AttributeSyntax syntax, String text) {
    boolean twoWay = syntax.name().equals("simulcast") || syntax.name().equals("imageattr");
    int send = twoWay && text.startsWith("recv ") ? text.lastIndexOf(" send ") : -1;
    return send < 0 ? text : text.substring(send + 1) + " " + Words.trim(text.substring(0, send));
  }

  /** Returns what stands before the first white space. */
  public static String firstWord(String text) {
    int end = 0;
    while (end < text.length() && !Words.isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }
}
