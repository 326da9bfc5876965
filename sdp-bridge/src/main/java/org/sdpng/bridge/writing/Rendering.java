package org.sdpng.bridge.writing;

import java.util.List;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.layout.Arrangement;
import org.sdpng.bridge.layout.Layout;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.SdpOutput;
import org.sdpng.bridge.layout.SectionLines;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.bridge.reading.SessionReader;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.access.Parsed;
import org.sdpng.view.Source;

/** Writes a description as SDP, canonically or as its layout has it. Immutable and thread-safe. */
public record Rendering(
    Description description, Limits limits, boolean strict, boolean configurations) {
  public Result<byte[]> canonical() {
    return canonical(new Findings(limits, strict));
  }

  /**
   * A layout may come from a stranger, and its edits can turn a line into any other of its type. So
   * they stand only if the SDP still says what the description does, or what it would say without
   * them.
   */
  public Result<byte[]> laidOut() {
    Findings findings = new Findings(limits, strict);
    // A layout moves lines between levels, which would change what a configuration deletes.
    Layout layout = configurations ? null : Layout.of(description, findings);
    if (layout == null) {
      return canonical(findings);
    }
    List<SectionLines> sections = sections(description, layout, findings);
    if (!layout.respells()) {
      return findings.result(arrange(sections, layout, findings));
    }
    List<String> stated = texts(sections);
    byte[] spelt = arrange(sections, layout, findings);
    List<String> meant = meaning(spelt, layout);
    if (meant.equals(stated)) {
      return findings.result(spelt);
    }
    Findings others = new Findings(limits, strict);
    byte[] plain = arrange(sections(description, layout, others), layout.withoutEdits(), others);
    if (!meant.isEmpty() && meant.equals(meaning(plain, layout))) {
      return findings.result(spelt);
    }
    others.warning(
        "unknown-layout",
        "the layout part would change what a line says, so lines are spelt canonically; remove the"
            + " part",
        0,
        0);
    return others.result(plain);
  }

  private Result<byte[]> canonical(Findings findings) {
    List<SectionLines> sections =
        new SessionWriter(description, limits, findings).sections(configurations);
    return findings.result(
        SdpOutput.of(CanonicalOrder.lines(sections, findings), limits, findings));
  }

  private byte[] arrange(List<SectionLines> sections, Layout layout, Findings findings) {
    SdpOutput output = new SdpOutput(limits, findings);
    new Arrangement(layout, output).write(sections);
    return output.bytes();
  }

  private List<SectionLines> sections(Description source, Layout layout, Findings findings) {
    return new SessionWriter(source, limits, findings).keyedSections(layout);
  }

  /** Returns the canonical lines of what SDP says, or none if it cannot be read. */
  private List<String> meaning(byte[] sdp, Layout layout) {
    Findings unheard = new Findings(limits, false);
    try {
      SessionDescription parsed = Parsed.parse(sdp, limits);
      SourceMap source = new SourceMap(Parsed.text(parsed), false);
      return texts(
          sections(
              new SessionReader(source, layout.version(), limits, unheard)
                  .description(parsed.media(), Source.NONE),
              layout,
              unheard));
    } catch (SdpngException unreadable) {
      return List.of();
    }
  }

  private static List<String> texts(List<SectionLines> sections) {
    return sections.stream().flatMap(section -> section.lines.stream()).map(Line::text).toList();
  }
}
