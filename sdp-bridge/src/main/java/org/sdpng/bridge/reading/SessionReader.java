package org.sdpng.bridge.reading;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.Limits;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Part;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.access.Parsed;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.text.SortedAttributes;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Source;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** Translates the lines of a whole SDP description into the model. */
public final class SessionReader {
  private static final String PART_TYPES = "ostiueprz";

  /** A bit for each of the first three of those, which a session must have. */
  private static final int REQUIRED = 0b111;

  private static final String PART_INDENT = "\n      ";

  private final SourceMap source;
  private final int layoutVersion;
  private final SdpText text;
  private final LineReader lines;
  private final Catalogue catalogue;
  private final StringBuilder part = new StringBuilder(128);
  private final List<KeyedFeature> features = new ArrayList<>();

  /**
   * Starts a reading; under version 1 of the layout, {@code a=keywds} is UTF-8 whatever {@code
   * a=charset} says.
   */
  public SessionReader(SourceMap source, int layoutVersion, Limits limits, Findings findings) {
    this.layoutVersion = layoutVersion;
    this.source = source;
    this.text = source.text;
    this.lines = new LineReader(new SpellingNotes(source), findings);
    this.catalogue = new Catalogue(limits);
  }

  /**
   * Returns the description.
   *
   * @param media the sections that the parser found in the same text
   * @param places gives later diagnostics their lines
   */
  public Description description(List<MediaDescription> media, Source places) {
    int sessionEnd = source.sectionEnd(0);
    readSession(sessionEnd);
    Inheritance inheritance = new Inheritance(features, catalogue);
    Name sessionName = catalogue.names.next(taken -> taken.claim("session"));
    List<StreamReader> streams = new ArrayList<>();
    boolean controlled = false;
    for (KeyedFeature feature : features) {
      controlled |= feature.key().equals("control");
    }
    for (int first = sessionEnd; first < text.count(); ) {
      int end = source.sectionEnd(first + 1);
      StreamReader stream =
          new StreamReader(
              source,
              Parsed.fields(media.get(streams.size())),
              first,
              end,
              lines,
              catalogue,
              inheritance);
      controlled |= stream.isControlled();
      streams.add(stream);
      first = end;
    }
    List<Feature> kept = new ArrayList<>();
    for (KeyedFeature feature : features) {
      if (!inheritance.isTaken(feature.key())) {
        kept.add(feature.feature());
      }
    }
    for (int line = 0; source.noting && line < sessionEnd; line++) {
      if (inheritance.isTaken(source.keys[line])) {
        source.keys[line] = LineKeys.HOISTED + source.keys[line];
      }
    }
    List<ResolvedStream> resolved = new ArrayList<>(streams.size());
    for (StreamReader stream : streams) {
      resolved.add(stream.stream(controlled));
    }
    List<Part> parts =
        part.length() == 0
            ? List.of()
            : List.of(Part.ofText(Elements.SDP_PART, part.append("\n    ").toString()));
    return ResolvedSession.of(sessionName, kept, resolved, places)
        .describe(List.of(), parts, SortedAttributes.NONE, SortedAttributes.NONE);
  }

  private void readSession(int end) {
    boolean versioned = false;
    int types = 0;
    boolean directed = false;
    for (int line = 0; line < end; line++) {
      char type = text.type(line);
      if (type == SdpText.BLANK) {
        source.keys[line] = LineKeys.BLANK;
      } else if (type == 'v' && !versioned && text.value(line).equals("0")) {
        versioned = true;
        source.keys[line] = "v";
      } else if (PART_TYPES.indexOf(type) >= 0) {
        part.append(PART_INDENT)
            .append(type)
            .append('=')
            .append(type == 's' || type == 'i' ? lines.freeText(line) : text.value(line));
        source.keys[line] = LineKeys.ofField(type);
        types |= 1 << PART_TYPES.indexOf(type);
      } else {
        KeyedFeature feature =
            type == 'a' ? lines.attribute(line, attribute(line), directed) : lines.read(line);
        directed |= feature.key().equals(LineKeys.DIRECTION);
        features.add(feature);
        source.keys[line] = feature.key();
      }
    }
    lines.notes.session(versioned && (types & REQUIRED) == REQUIRED);
  }

  private StatedAttribute attribute(int line) {
    StatedAttribute stated = StatedAttribute.of(text, line);
    return !text.isPlain(line)
            && layoutVersion > 1
            && Vocabulary.is(stated.name(), Trait.IN_CHARSET)
        ? StatedAttribute.of(lines.freeText(line))
        : stated;
  }
}
