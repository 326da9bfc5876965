package org.sdpng.sdp.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code a=file-selector} (RFC 5547 section 6). With no selector it says only that files can be
 * transferred. Immutable and thread-safe.
 *
 * @param name the file's name without its quotes, and still percent-encoded; a peer chose it, so it
 *     is no safe path
 * @param size its size in bytes
 * @param type its media type, with any parameters
 * @param hashes its digests
 */
public record FileSelector(
    Optional<String> name, OptionalLong size, Optional<String> type, List<Fingerprint> hashes) {
  private static final Pattern SELECTOR =
      Pattern.compile(
          "\\G(?i:name:\"(?<name>[^\"]++)\"|size:(?<size>\\d{1,18}+)"
              + "|type:(?<type>[^\\s\"/]++/(?:[^\\s\"]|\"[^\"]*+\")++)"
              + "|hash:(?<hash>[^\\s:]++):(?<digest>\\p{XDigit}{2}+(?::\\p{XDigit}{2}+)*+))(?:\\s++|$)");

  /** Copies the list. */
  public FileSelector {
    hashes = List.copyOf(hashes);
  }

  static @Nullable FileSelector read(List<String> fields) {
    Optional<String> name = Optional.empty();
    OptionalLong size = OptionalLong.empty();
    Optional<String> type = Optional.empty();
    List<Fingerprint> hashes = new ArrayList<>();
    int end = 0;
    for (Matcher selector = SELECTOR.matcher(fields.get(0));
        selector.find();
        end = selector.end()) {
      if (selector.group("name") != null) {
        name = Optional.of(selector.group("name"));
      } else if (selector.group("size") != null) {
        size = OptionalLong.of(Long.parseLong(selector.group("size")));
      } else if (selector.group("type") != null) {
        type = Optional.of(selector.group("type"));
      } else {
        hashes.add(new Fingerprint(selector.group("hash"), selector.group("digest")));
      }
    }
    return end == fields.get(0).length() ? new FileSelector(name, size, type, hashes) : null;
  }

  List<String> fields() {
    StringJoiner selectors = new StringJoiner(" ");
    name.ifPresent(text -> selectors.add("name:\"" + text + '"'));
    type.ifPresent(text -> selectors.add("type:" + text));
    size.ifPresent(bytes -> selectors.add("size:" + bytes));
    hashes.forEach(hash -> selectors.add("hash:" + hash.hash() + ":" + hash.value()));
    return List.of(selectors.toString());
  }
}
