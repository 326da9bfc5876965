package org.sdpng.sdp.attribute;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code a=file-date} (RFC 5547 section 6). Each date is as in mail, such as {@code Mon, 15 May
 * 2006 15:01:31 +0300}. Immutable and thread-safe.
 *
 * @param creation when the file was made
 * @param modification when it was last changed
 * @param read when it was last read
 */
public record FileDates(
    Optional<String> creation, Optional<String> modification, Optional<String> read) {
  private static final Pattern DATE =
      Pattern.compile("\\G(?i:(creation|modification|read):\"([^\"]++)\")(?:\\s++|$)");

  static @Nullable FileDates read(List<String> fields) {
    Map<String, String> dates = new HashMap<>();
    int end = 0;
    for (Matcher date = DATE.matcher(fields.get(0)); date.find(); end = date.end()) {
      dates.put(date.group(1).toLowerCase(Locale.ROOT), date.group(2));
    }
    return end < fields.get(0).length()
        ? null
        : new FileDates(
            Optional.ofNullable(dates.get("creation")),
            Optional.ofNullable(dates.get("modification")),
            Optional.ofNullable(dates.get("read")));
  }

  List<String> fields() {
    StringJoiner dates = new StringJoiner(" ");
    creation.ifPresent(date -> dates.add("creation:\"" + date + '"'));
    modification.ifPresent(date -> dates.add("modification:\"" + date + '"'));
    read.ifPresent(date -> dates.add("read:\"" + date + '"'));
    return List.of(dates.toString());
  }
}
