package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.SourceFilter;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/** Replaces whole addresses wherever they stand, as the {@code replace-address} step does. */
final class AddressChange implements LineChange {
  private static final Pattern HOST =
      Pattern.compile("(?=.*[A-Za-z])[\\w-]++(\\.[\\w-]++){0,127}+");

  /** What stands before a word, and the word: in brackets, mere punctuation, or bare. */
  private static final Pattern WORD =
      Pattern.compile("(IP[46] ++|//|@)?(\\[([0-9A-Fa-f:.]++)]|[._-]++|[\\w:.-]*[A-Za-z0-9:])");

  private static final Pattern URL = Pattern.compile("://|sips?:");

  private final Set<String> old;
  private final String to;

  /** IP4 or IP6, or null for a host name. */
  private final @Nullable String family;

  AddressChange(Collection<String> from, String to) {
    this.old = from.stream().map(AddressChange::normal).collect(Collectors.toSet());
    this.to = checked(to);
    this.family = family(to);
  }

  static String checked(String address) {
    if (IpAddress.read(address) == null
        && (address.length() > 255 || !HOST.matcher(address).matches())) {
      throw new SdpngException(
          "invalid-value", "give an IP address or a host name, with no port and no brackets");
    }
    return address;
  }

  SessionDescription apply(SessionDescription session) {
    return session.rewritten(
        this, session.media().stream().map(media -> media.rewritten(this)).toList());
  }

  @Override
  public String apply(char type, String value) {
    return switch (type) {
      case 'a' -> attribute(value);
      case 'c' -> connection(value);
      case 'm', 'b' -> value;
      default -> words(value);
    };
  }

  private String attribute(String line) {
    int colon = line.indexOf(':');
    KnownAttribute row = colon < 0 ? null : Vocabulary.named(Words.trim(line.substring(0, colon)));
    if (colon < 0 || (row != null && holdsNoAddress(row))) {
      return line;
    }
    String changed = line.substring(0, colon + 1) + words(line.substring(colon + 1));
    return changed.equals(line)
            || row == null
            || !row.name().equals(Attributes.SOURCE_FILTER.name())
        ? changed
        : filter(changed);
  }

  /** Names, identifiers and keys hold no address, whatever they look like. */
  private static boolean holdsNoAddress(KnownAttribute row) {
    List<FieldRole> roles = Stream.of(FieldRole.values()).filter(row::has).toList();
    List<FieldRole> opaque =
        List.of(
            FieldRole.SECRET, FieldRole.RANDOM, FieldRole.USER_FRAGMENT, FieldRole.EXTENSION_URI);
    return (row.isStructured() || row == Vocabulary.RTPMAP)
        && (!Collections.disjoint(roles, opaque)
            || List.of(FieldRole.PUBLIC, FieldRole.MID).containsAll(roles));
  }

  /** A filter whose addresses are of both types has the type * (RFC 4570 section 3). */
  private static String filter(String line) {
    SourceFilter filter = Attributes.SOURCE_FILTER.read(Section.attribute(line)).orElse(null);
    if (filter == null || filter.addressType().equals("*")) {
      return line;
    }
    List<String> families =
        Stream.concat(Stream.of(filter.destination()), filter.sources().stream())
            .flatMap(address -> Stream.ofNullable(family(address)))
            .distinct()
            .toList();
    return families.isEmpty()
        ? line
        : line.replaceFirst("(?<=\\s)IP[46](?=\\s)", families.size() > 1 ? "*" : families.get(0));
  }

  /** Only IPv4 multicast has a time to live, and only multicast a count (RFC 8866 section 5.7). */
  private String connection(String value) {
    SdpText line = SdpText.scan(("c=" + value).getBytes(ISO_8859_1), Limits.standard());
    Connection stated = Connection.read(new WordReader(line, 0));
    if (stated == null) {
      return words(value);
    }
    if (!old.contains(normal(stated.address()))) {
      return value;
    }
    boolean multicast = IpAddress.isMulticast(to);
    return new Connection(
            stated.networkType(),
            family == null ? stated.addressType() : family,
            to,
            multicast && "IP4".equals(family)
                ? OptionalInt.of(stated.ttl().orElse(1))
                : OptionalInt.empty(),
            multicast ? stated.count() : 1)
        .line()
        .substring(2);
  }

  /** Keeps a type before an address right, and the brackets that IPv6 needs in a URL. */
  private String words(String text) {
    boolean url = URL.matcher(text).find();
    return WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(word(word, url)));
  }

  private String word(MatchResult word, boolean url) {
    String before = Objects.toString(word.group(1), "");
    boolean bracketed = word.group(3) != null;
    List<String> pieces = pieces(word.group(bracketed ? 3 : 2));
    List<String> next = new ArrayList<>(pieces);
    for (int i = 0; i < pieces.size(); i++) {
      if (old.contains(normal(pieces.get(i)))) {
        boolean inUrl = url && !before.isEmpty() && !before.startsWith("IP");
        boolean brackets = "IP6".equals(family) && (bracketed || inUrl || i < pieces.size() - 1);
        next.set(i, brackets ? "[" + to + "]" : to);
        if (i == 0 && family != null && before.startsWith("IP")) {
          before = family + before.substring(family.length());
        }
      }
    }
    return next.equals(pieces) ? word.group() : before + String.join(":", next);
  }

  /** Splits at the colons that are not inside an IPv6 address: name:address, address:port. */
  private static List<String> pieces(String run) {
    int first = run.indexOf(':');
    int last = run.lastIndexOf(':');
    if (first < 0 || family(run) != null) {
      return List.of(run);
    }
    if (family(run.substring(first + 1)) != null && !run.matches("(?i)[0-9a-f]{0,4}:.*")) {
      return List.of(run.substring(0, first), run.substring(first + 1));
    }
    if (Words.number(run.substring(last + 1), 99999) >= 0
        && family(run.substring(0, last)) != null) {
      return List.of(run.substring(0, last), run.substring(last + 1));
    }
    return List.of(run.split(":", -1));
  }

  private static @Nullable String family(String address) {
    return IpAddress.read(address) == null ? null : IpAddress.family(address);
  }

  /** Returns one spelling for all the ways to write an address or a host name. */
  private static String normal(String address) {
    IpAddress literal = address.indexOf(':') < 0 ? null : IpAddress.read(address);
    return literal == null ? address.toLowerCase(Locale.ROOT) : literal.plus(0);
  }
}
