package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Part;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.vocabulary.Elements;

/** Translates the lines of a whole SDP description into the model. */
final class SessionReader {
  private static final String PART_TYPES = "osiueptrz";
  private static final String PART_INDENT = "\n      ";

  private final SourceMap source;
  private final SdpText text;
  private final LineReader lines;
  private final Catalogue catalogue;
  private final StringBuilder part = new StringBuilder();
  private final List<Keyed> features = new ArrayList<>();

  SessionReader(SourceMap source, Limits limits, Findings findings) {
    this.source = source;
    this.text = source.text;
    this.lines = new LineReader(text, findings);
    this.catalogue = new Catalogue(limits);
  }

  Description description() {
    int sessionEnd = source.sectionEnd(0);
    readSession(sessionEnd);
    Inheritance inheritance = new Inheritance(features, catalogue);
    String sessionName = catalogue.names.unique("session");
    List<StreamReader> streams = new ArrayList<>();
    boolean controlled = false;
    for (Keyed feature : features) {
      controlled |= feature.key().equals("control");
    }
    for (int first = sessionEnd; first < text.count(); ) {
      int end = source.sectionEnd(first + 1);
      StreamReader stream = new StreamReader(source, first, end, lines, catalogue, inheritance);
      controlled |= stream.has("control");
      streams.add(stream);
      first = end;
    }
    List<Feature> kept = new ArrayList<>();
    for (Keyed feature : features) {
      if (!inheritance.isTaken(feature.key())) {
        kept.add(feature.feature());
      }
    }
    for (int line = 0; line < sessionEnd; line++) {
      if (inheritance.isTaken(source.keys[line])) {
        source.keys[line] = Keys.HOISTED + source.keys[line];
      }
    }
    if (!kept.isEmpty()) {
      catalogue.define(new Definition(Elements.SESSION, sessionName, null, kept, Map.of()));
    }
    List<Component> components = new ArrayList<>(streams.size());
    for (StreamReader stream : streams) {
      components.add(stream.component(controlled));
    }
    List<Part> parts =
        part.length() == 0
            ? List.of()
            : List.of(Part.ofText(Elements.SDP_PART, part.append("\n    ").toString()));
    return new Description(
        catalogue.capabilities(),
        catalogue.definitions(),
        components,
        List.of(),
        parts,
        Map.of(),
        Map.of());
  }

  private void readSession(int end) {
    boolean versioned = false;
    boolean directed = false;
    for (int line = 0; line < end; line++) {
      char type = text.type(line);
      if (type == SdpText.BLANK) {
        source.keys[line] = Keys.BLANK;
      } else if (type == 'v' && !versioned && text.value(line).equals("0")) {
        versioned = true;
        source.keys[line] = "v";
      } else if (PART_TYPES.indexOf(type) >= 0) {
        part.append(PART_INDENT)
            .append(type)
            .append('=')
            .append(type == 's' || type == 'i' ? lines.freeText(line) : text.value(line));
        source.keys[line] = String.valueOf(type);
      } else {
        Keyed feature =
            type == 'a' ? AttributeReader.read(text.value(line), directed) : lines.read(line);
        directed |= feature.key().equals(Keys.DIRECTION);
        features.add(feature);
        source.keys[line] = feature.key();
      }
    }
  }
}
