package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.sdpng.model.Namespace;

/**
 * Saxon keeps every namespace URI that it sees for the life of the process. So once the inputs have
 * brought it many, each further one that no stylesheet names passes through a run under an alias,
 * and the next run uses the same aliases. One for each run; not thread-safe.
 */
final class NamespaceAliases implements UnaryOperator<String> {
  private static final String ALIAS = "https://namespace.invalid/";
  private static final Pattern DECLARED =
      Pattern.compile("( xmlns(?::[^=\\s]+)?=\")" + Pattern.quote(ALIAS) + "(\\d{1,9})\"");

  private static final int USUAL_ALIASES = 1_000;

  /** The stand-ins of redact, which must know its own. There are only so many. */
  private static final Pattern REDACTED = Pattern.compile("urn:x-redacted:\\d{5}");

  /** What the namespaces that Saxon has seen may cost in all, in characters. */
  private static final long BUDGET = 1_000_000;

  /** What keeping one costs besides its text. */
  private static final int OVERHEAD = 100;

  /** These are as global as the table in Saxon whose growth they bound. */
  private static final Set<String> ADMITTED = ConcurrentHashMap.newKeySet();

  private static final AtomicLong SPENT = new AtomicLong();

  static {
    ADMITTED.add("");
    ADMITTED.add(XMLConstants.XML_NS_URI);
    ADMITTED.add(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    for (Namespace namespace : Namespace.values()) {
      ADMITTED.add(namespace.uri());
    }
  }

  private final Predicate<String> named;
  private final Map<String, String> passed = new HashMap<>();
  private final Map<Integer, String> real = new HashMap<>();

  /** The predicate tells the namespaces that a stylesheet must see as they are. */
  NamespaceAliases(Predicate<String> named) {
    this.named = named;
  }

  /** Returns the URI under which Saxon sees a namespace. */
  @Override
  public String apply(String uri) {
    return ADMITTED.contains(uri) ? uri : passed.computeIfAbsent(uri, this::admitOrAlias);
  }

  /** Returns a serialized result with the real namespaces. */
  byte[] restore(byte[] xml) {
    if (real.isEmpty()) {
      return xml;
    }
    return DECLARED
        .matcher(new String(xml, UTF_8))
        .replaceAll(
            found -> {
              String uri = real.get(Integer.valueOf(found.group(2)));
              return Matcher.quoteReplacement(
                  uri == null ? found.group() : found.group(1) + escaped(uri) + '"');
            })
        .getBytes(UTF_8);
  }

  private String admitOrAlias(String uri) {
    if (!uri.startsWith(ALIAS)) {
      if (SPENT.addAndGet(uri.length() + OVERHEAD) <= BUDGET) {
        ADMITTED.add(uri);
        return uri;
      }
      if (REDACTED.matcher(uri).matches() || named.test(uri)) {
        return uri;
      }
    }
    // By its hash, so that two runs are likely to give a namespace the same alias.
    int number = Math.floorMod(uri.hashCode(), USUAL_ALIASES);
    number = real.containsKey(number) ? USUAL_ALIASES + real.size() : number;
    real.put(number, uri);
    return ALIAS + number;
  }

  private static String escaped(String uri) {
    StringBuilder out = new StringBuilder();
    for (char c : uri.toCharArray()) {
      out.append("&<\"\t\n\r".indexOf(c) >= 0 ? "&#" + (int) c + ";" : String.valueOf(c));
    }
    return out.toString();
  }
}
