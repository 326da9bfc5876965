package org.sdpng.bridge;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.sdp.syntax.SdpText;

/** Writes a description as SDP, canonically or as its layout has it. Immutable and thread-safe. */
record Rendering(Description description, Limits limits, boolean strict) {
  Result<byte[]> canonical() {
    return canonical(new Findings(limits, strict));
  }

  /**
   * A layout may come from a stranger, and its edits can turn a line into any other of its type. So
   * they stand only if the SDP still says what the description does, or what it would say without
   * them.
   */
  Result<byte[]> laidOut() {
    Findings findings = new Findings(limits, strict);
    Layout layout = Layout.of(description, findings);
    if (layout == null) {
      return canonical(findings);
    }
    List<Section> sections = sections(description, findings);
    if (!layout.respells()) {
      return findings.result(arrange(sections, layout, findings));
    }
    List<String> stated = texts(sections);
    byte[] spelt = arrange(sections, layout, findings);
    List<String> meant = meaning(spelt);
    if (meant.equals(stated)) {
      return findings.result(spelt);
    }
    Findings others = new Findings(limits, strict);
    byte[] plain = arrange(sections(description, others), layout.withoutEdits(), others);
    if (!meant.isEmpty() && meant.equals(meaning(plain))) {
      return findings.result(spelt);
    }
    others.warning(
        "unknown-layout",
        "the layout part would change what a line says, so lines are spelt canonically; remove the part",
        0,
        0);
    return others.result(plain);
  }

  private Result<byte[]> canonical(Findings findings) {
    SdpOutput output = new SdpOutput(limits, findings);
    CanonicalOrder.write(sections(description, findings), output, findings);
    return findings.result(output.bytes());
  }

  private byte[] arrange(List<Section> sections, Layout layout, Findings findings) {
    SdpOutput output = new SdpOutput(limits, findings);
    new Arrangement(layout, output).write(sections);
    return output.bytes();
  }

  private List<Section> sections(Description source, Findings findings) {
    return new SessionWriter(source, limits, findings).sections();
  }

  /** Returns the canonical lines of what SDP says, or none if it cannot be read. */
  private List<String> meaning(byte[] sdp) {
    Findings unheard = new Findings(limits, false);
    try {
      SourceMap source = new SourceMap(SdpText.scan(sdp, limits));
      return texts(sections(new SessionReader(source, limits, unheard).description(), unheard));
    } catch (SdpngException unreadable) {
      return List.of();
    }
  }

  private static List<String> texts(List<Section> sections) {
    return sections.stream().flatMap(section -> section.lines.stream()).map(Line::text).toList();
  }
}
