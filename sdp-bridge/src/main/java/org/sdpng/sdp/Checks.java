package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.Vocabulary;

/** One family of validation rules, run once over one description. */
abstract class Checks {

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

  static boolean isToken(String word) {
    return Vocabulary.isToken(word);
  }
}
