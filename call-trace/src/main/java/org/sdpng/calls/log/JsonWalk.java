package org.sdpng.calls.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.StartLine;
import org.sdpng.text.Words;

/**
 * Walks one JSON value of any size, and has its strings scanned: a HAR file, a browser's dump, or
 * one record of a log. The members around a string say what it is. Unlike a JSON parser it keeps
 * what it has found when the text stops or turns out not to be JSON.
 */
final class JsonWalk {
  private static final int DEEPEST = 64;
  private static final int LONGEST_WORD = 100;

  /** Docker cuts a long line into records of this length, and only the last has a line end. */
  private static final int DOCKER_RECORD = 16_384;

  /** Members of a record that hold a line of a log, which goes on in the next record. */
  private static final Set<String> LOG_LINE =
      Set.of("log", "message", "msg", "line", "textpayload");

  /** Members whose value says what their neighbours are. */
  private static final Set<String> KIND =
      Set.of("type", "event", "command", "method", "action", "id");

  private static final Set<String> CALL =
      Set.of("call-id", "call_id", "callid", "peerconnectionid", "pcid");
  private static final Pattern PEER_CONNECTION = Pattern.compile("\\d++-\\d++|PC_\\d++");

  /** An object or an array that is open. */
  static final class Scope {
    final @Nullable Scope outer;
    final String key;
    final int depth;
    final List<String> kinds = new ArrayList<>(0);
    final List<Member> held = new ArrayList<>(0);
    String group;

    Scope(@Nullable Scope outer, String key) {
      this.outer = outer;
      this.key = key;
      this.depth = outer == null ? 0 : outer.depth + 1;
      this.group = outer == null ? "" : outer.key.equals("PeerConnections") ? key : outer.group;
    }
  }

  private record Member(String key, LogLine value) {}

  private final LogInput in;
  private final LineStage lines;
  private final LogScanner scanner;
  private final int longest;
  private final @Nullable Scope around;

  /** The first strings of a value wait here, until it is known to be JSON. */
  private final List<Runnable> deferred = new ArrayList<>();

  JsonWalk(LogInput in, LineStage lines, LogScanner scanner, int longest, @Nullable Scope around) {
    this.in = in;
    this.lines = lines;
    this.scanner = scanner;
    this.longest = longest;
    this.around = around;
  }

  /** Returns whether a line begins as an object or an array of objects or strings does. */
  static boolean begins(LogInput in) throws IOException {
    int at = 0;
    while (at < LONGEST_WORD && (in.peek(at) == ' ' || in.peek(at) == '\t')) {
      at++;
    }
    int first = in.peek(at++);
    if (first != '{' && first != '[') {
      return false;
    }
    while (at < 2 * LONGEST_WORD && Words.isSpace(in.peek(at))) {
      at++;
    }
    return in.peek(at) == '"' || (first == '[' && (in.peek(at) == '{' || in.peek(at) == '['));
  }

  /** Reads the value, and returns false if it is not JSON. */
  boolean read() throws IOException {
    boolean json = container(around, "") || in.peek(0) < 0;
    if (json) {
      release();
      while (in.peek(0) == ' ' || in.peek(0) == ',' || in.peek(0) == '\r') {
        in.read();
      }
      if (in.peek(0) == '\n') {
        in.read();
      }
    }
    return json;
  }

  private boolean container(@Nullable Scope outer, String name) throws IOException {
    Scope scope = new Scope(outer, name);
    skipSpace();
    int close = in.read() == '{' ? '}' : ']';
    boolean json = scope.depth < DEEPEST && members(scope, close);
    if (!scope.held.isEmpty()) {
      List<Member> held = List.copyOf(scope.held);
      defer(() -> held.forEach(member -> scan(scope, member)));
    }
    return json;
  }

  private boolean members(Scope scope, int close) throws IOException {
    for (int index = 0; skipSpace() != close; index++) {
      String key = "";
      if (close == '}') {
        LogLine name = in.peek(0) == '"' ? string() : null;
        if (name == null || skipSpace() != ':') {
          return false;
        }
        in.read();
        key = name.text();
      }
      if (!value(scope, key, close == ']' ? index : -1)) {
        return false;
      }
      if (skipSpace() == ',') {
        in.read();
      } else if (in.peek(0) != close) {
        return false;
      }
    }
    in.read();
    return true;
  }

  private boolean value(Scope scope, String key, int index) throws IOException {
    int first = skipSpace();
    if (first == '{' || first == '[') {
      return container(scope, key);
    }
    if (first == '"') {
      LogLine value = string();
      if (value != null) {
        member(scope, key, index, value);
      }
      return value != null;
    }
    long start = in.position();
    while (in.peek(0) >= 0
        && (Character.isLetterOrDigit(in.peek(0)) || "+-.".indexOf(in.peek(0)) >= 0)) {
      in.read();
    }
    return in.position() > start;
  }

  private void member(Scope scope, String key, int index, LogLine value) {
    String text = value.text();
    String name = key.toLowerCase(Locale.ROOT);
    boolean word = text.length() <= LONGEST_WORD && Words.isWord(text);
    if (word && (CALL.contains(name) || (index == 1 && PEER_CONNECTION.matcher(text).matches()))) {
      scope.group = text;
    } else if (word && (KIND.contains(name) || index == 0) && scope.kinds.size() < KIND.size()) {
      scope.kinds.add(text);
    }
    if (isJson(text) && !mayHoldDescription(text)) {
      return;
    }
    if (!isJson(text) && (index >= 0 || (scope.depth <= 2 && LOG_LINE.contains(name)))) {
      defer(() -> goOn(scope, value));
    } else if (mayHoldDescription(text)) {
      // It waits for the end of its object, because the member that says what it is may come after
      // it.
      scope.held.add(new Member(key, withStartLine(scope.held, value)));
      if (scope.held.size() > LONGEST_WORD || index >= 0) {
        List<Member> held = List.copyOf(scope.held);
        scope.held.clear();
        defer(() -> held.forEach(member -> scan(scope, member)));
      }
    }
  }

  /** A record may keep a message's start line in one member, and the rest in the next. */
  private static LogLine withStartLine(List<Member> held, LogLine value) {
    String last = held.isEmpty() ? "" : held.get(held.size() - 1).value.text();
    StartLine start = last.indexOf('\n') < 0 ? StartLine.find(last) : null;
    boolean head =
        value.text().indexOf('\n') > 0
            && StartLine.find(value.text().lines().findFirst().orElse("")) == null;
    return start != null && start.isSip() && start.start() == 0 && head
        ? value.withText(last + "\r\n" + value.text())
        : value;
  }

  private void defer(Runnable work) {
    deferred.add(work);
    if (deferred.size() > LONGEST_WORD) {
      in.unmark();
      release();
    }
  }

  private void release() {
    deferred.forEach(Runnable::run);
    deferred.clear();
  }

  /** Scans a string as the next lines of a log. */
  private void goOn(Scope scope, LogLine value) {
    String text = value.text();
    scanner.surroundings(words(scope, ""), scope.group);
    if (text.length() == DOCKER_RECORD && !text.endsWith("\n")) {
      scanner.unfinishedRecord.append(scanner.unfinishedRecord.length() < longest ? text : "");
    } else {
      value.pass(scanner.unfinishedRecord + (text.isEmpty() ? "\n" : text), lines);
      scanner.unfinishedRecord.setLength(0);
    }
    scanner.surroundings(List.of(), "");
  }

  /** Scans a string as a text of its own. */
  private void scan(Scope scope, Member member) {
    LogLine value = member.value;
    try {
      if (isJson(value.text())
          && !value.cut()
          && new JsonWalk(
                  new LogInput(value.text(), value.number()),
                  lines,
                  scanner,
                  longest,
                  new Scope(scope, member.key))
              .read()) {
        return;
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    lines.flush();
    scanner.surroundings(words(scope, member.key), scope.group);
    value.pass(value.text(), lines);
    lines.flush();
    scanner.surroundings(List.of(), "");
  }

  /** Returns what is said around a member, the nearest first. */
  private static List<String> words(Scope scope, String key) {
    List<String> words = new ArrayList<>(List.of(key));
    for (Scope open = scope; open != null; open = open.outer) {
      words.addAll(open.kinds);
      words.add(open.key);
    }
    return words;
  }

  private static boolean isJson(String text) {
    String head = text.substring(0, Math.min(text.length(), LONGEST_WORD)).strip();
    return head.length() > 2
        && (head.charAt(0) == '{' || head.charAt(0) == '[')
        && "\"{[".indexOf(head.substring(1).strip().charAt(0)) >= 0;
  }

  private static boolean mayHoldDescription(String text) {
    return text.contains("v=0")
        || text.contains("\\u003")
        || text.contains("SIP/2.0")
        || text.contains("SIP\\/2.0")
        || EncodedRuns.mayHoldOne(text);
  }

  /** Reads a string from its opening quote, and returns null if a line ends in it. */
  private @Nullable LogLine string() throws IOException {
    int line = in.line();
    StringBuilder raw = new StringBuilder();
    boolean escaped = false;
    boolean cut = false;
    in.read();
    for (int next = in.read(); escaped || next != '"'; next = in.read()) {
      if (next < 0 || (next == '\n' && in.peek(0) < 0)) {
        cut = true;
        break;
      }
      if (next == '\n') {
        return null;
      }
      escaped = !escaped && next == '\\';
      cut |= raw.length() >= longest;
      if (!cut) {
        raw.append((char) next);
      }
    }
    return new LogLine(
        raw.indexOf("\\") < 0 ? raw.toString() : BackslashEscape.decodeAll(raw), line, cut);
  }

  private int skipSpace() throws IOException {
    while (Words.isSpace(in.peek(0))) {
      in.read();
    }
    return in.peek(0);
  }
}
