package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/** One family of validation rules, run once over one description. */
abstract class Checks {
  private static final Pattern HOST = Pattern.compile("(?![\\d.]++$)[A-Za-z\\d.-]++");

  final SessionDescription session;
  final SdpText text;
  final Findings findings;

  Checks(SessionDescription session, Findings findings) {
    this.session = session;
    this.text = session.text;
    this.findings = findings;
  }

  abstract void run();

  /** Reports a broken rule at the value of a line, counted from 0. */
  final void broken(String code, String message, int line) {
    findings.irregular(code, message, line + 1, column(line));
  }

  final int column(int line) {
    return text.valueStart(line) - text.start(line) + 1;
  }

  final List<Section> sections() {
    List<Section> sections = new ArrayList<>(List.of(session));
    sections.addAll(session.media());
    return sections;
  }

  /** Shows a check each well-formed value that a section itself states, with its line. */
  final <T> void each(Section section, AttributeType<T> type, ObjIntConsumer<T> check) {
    if (section.named(type.name()).isEmpty()) {
      return;
    }
    Iterator<Attribute> attributes = section.attributes().iterator();
    section
        .lines('a')
        .forEach(
            line -> type.read(attributes.next()).ifPresent(value -> check.accept(value, line)));
  }

  /** Quotes a word of the input, which in a damaged line may hold a secret. */
  static String quote(String word) {
    return Printable.quote(Secrets.text(word));
  }

  /** Returns whether a word is an IP address or a host name. */
  static boolean isAddress(String word) {
    return IpAddress.read(word) != null || HOST.matcher(word).matches();
  }

  static boolean isToken(String word) {
    return Vocabulary.isToken(word);
  }
}
