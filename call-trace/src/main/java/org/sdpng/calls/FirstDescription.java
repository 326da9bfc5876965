package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.Severity;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.input.Format;
import org.sdpng.input.Input;

/**
 * Chooses the description that stands for a whole input. {@link Input} keeps every byte and column
 * of what it can unwrap, so its reading holds unless the reader of logs finds other lines.
 */
final class FirstDescription {
  private static final int HEAD = 4096;

  /** A UTF-8 byte-order mark, one character for each byte. */
  private static final String MARK = "\u00EF\u00BB\u00BF";

  private FirstDescription() {}

  static Input of(Result<List<TracedDescription>> found, String kind) {
    List<TracedDescription> all = found.value();
    if (all.isEmpty()) {
      List<Diagnostic> reasons = new ArrayList<>(found.diagnostics());
      reasons.removeIf(reason -> reason.code().equals("no-descriptions"));
      reasons.add(
          Diagnostic.error(
              "not-a-description",
              "this is " + kind + " with no session description in it that can be read"));
      throw new SdpngException(reasons);
    }
    Location at = all.get(0).location();
    boolean line = at.unit() == Location.Unit.LINE;
    List<Diagnostic> notes = new ArrayList<>();
    notes.add(
        new Diagnostic(
            Severity.NOTE,
            "unwrapped",
            "the description was taken out of " + (line ? "" : at + " of ") + kind,
            line ? (int) at.number() : 0,
            line ? 1 : 0));
    notes.addAll(all.get(0).input().diagnostics());
    found.diagnostics().stream()
        .filter(omitted -> omitted.severity() != Severity.NOTE)
        .forEach(notes::add);
    notes.addAll(several(all));
    return all.get(0).input().withDiagnostics(notes);
  }

  static Input ofText(
      byte[] bytes, Limits limits, Supplier<Result<List<TracedDescription>>> search) {
    Input plain;
    try {
      plain = Input.of(bytes, limits);
    } catch (SdpngException refused) {
      Result<List<TracedDescription>> found = beginsAsDescription(bytes) ? null : search.get();
      if (found == null || found.value().isEmpty()) {
        throw refused;
      }
      return of(found, "a log");
    }
    if (plain.format() == Format.SDPNG ? !isLog(bytes) : isSdp(bytes) && !goesOnAsLog(bytes)) {
      return plain;
    }
    Result<List<TracedDescription>> found = search.get();
    List<TracedDescription> all = found.value();
    if (all.isEmpty()
        || (plain.format() == Format.SDP
            && plain.diagnostics().isEmpty()
            && isDamagedSdp(bytes, all))) {
      return plain;
    }
    Input first = all.get(0).input();
    if (!lines(plain.bytes()).equals(lines(first.bytes())) || plain.format() == Format.SDPNG) {
      return of(found, "a log");
    }
    // The same description again, as in a retransmission, is not a second one.
    List<Diagnostic> notes = new ArrayList<>(plain.diagnostics());
    boolean hasXml = new String(bytes, ISO_8859_1).contains("sdpng");
    if (all.size() > 1 || !hasXml) {
      notes.removeIf(note -> note.code().equals("several-descriptions"));
    }
    if (notes.stream().noneMatch(note -> note.code().equals("cut-short"))) {
      first.diagnostics().stream()
          .filter(note -> note.code().equals("cut-short"))
          .forEach(notes::add);
    }
    notes.addAll(several(all));
    return plain.withDiagnostics(notes);
  }

  private static List<Diagnostic> several(List<TracedDescription> all) {
    if (all.size() < 2) {
      return List.of();
    }
    Location second = all.get(1).location();
    boolean line = second.unit() == Location.Unit.LINE;
    String message =
        "several descriptions ("
            + all.size()
            + ") stand in this input, and only the first is read; sdpng calls lists them, and"
            + " FILE#N names one";
    return List.of(
        new Diagnostic(
            Severity.WARNING,
            "several-descriptions",
            message,
            line ? (int) second.number() : 0,
            line ? 1 : 0));
  }

  /** Returns whether an input is one description in either format, to judge by its beginning. */
  static boolean beginsAsDescription(byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1)
            .replace(MARK, "")
            .stripLeading();
    return head.startsWith("v=0\r")
        || head.startsWith("v=0\n")
        || (head.startsWith("<") && head.contains("sdpng"));
  }

  /** Returns whether an input begins as bare SDP does. */
  private static boolean isSdp(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    return head.equals("v=0\r") || head.equals("v=0\n");
  }

  /**
   * Descriptions with nothing else between them are left to the parser, which keeps them all and
   * warns.
   */
  private static boolean goesOnAsLog(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return text.indexOf("v=0", 1) >= 0
        && text.lines().anyMatch(line -> !line.isBlank() && line.indexOf('=') != 1);
  }

  /** Returns whether text that begins with an angle bracket is something other than SDPng. */
  private static boolean isLog(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return !text.contains("sdpng") && text.contains("v=0");
  }

  /**
   * One description whose lines stand bare is SDP with faults, which must stay for the validator
   * and the round trip.
   */
  private static boolean isDamagedSdp(byte[] bytes, List<TracedDescription> found) {
    List<String> own =
        new String(bytes, ISO_8859_1).replace(MARK, "").lines().map(String::strip).toList();
    return found.size() == 1
        && (own.containsAll(lines(found.get(0).input().bytes()))
            || found.get(0).input().bytes()[0] != 'v');
  }

  /** Returns the lines that have the form of SDP. */
  private static List<String> lines(byte[] sdp) {
    return new String(sdp, ISO_8859_1)
        .lines()
        .map(String::strip)
        .filter(line -> line.length() > 1 && line.charAt(1) == '=')
        .toList();
  }
}
