package org.sdpng.bridge.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.bridge.layout.Layout;
import org.sdpng.bridge.layout.Line;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SectionLines;
import org.sdpng.bridge.layout.StreamLayout;
import org.sdpng.internal.Findings;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.sdp.syntax.Decoding;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** Makes the canonical lines of a whole description. */
public final class SessionWriter {
  private static final QName CHARSET = Namespace.SDP.element("charset");
  private static final Line VERSION = Line.of("v", "v=0", Line.Kind.IMPLIED);

  private final Description description;
  private final Limits limits;
  private final Losses losses;
  private final ResolvedSession view;

  public SessionWriter(Description description, Limits limits, Findings findings) {
    this.description = description;
    this.limits = limits;
    this.losses = new Losses(findings, limits);
    this.view = ResolvedSession.of(description, limits);
  }

  /**
   * Returns the session's section, and then each stream's, with the keys that a layout knows.
   *
   * @param layout the layout that will be applied, or null for one that is being recorded
   */
  public List<SectionLines> keyedSections(@Nullable Layout layout) {
    return sections(
        StreamLayout.of(view.streams(), layout), layout == null || layout.version() > 1, false);
  }

  /**
   * Returns the same for no layout, so that neither keys nor sections need a name.
   *
   * @param configurations whether alternatives on one port become potential configurations
   */
  List<SectionLines> sections(boolean configurations) {
    return sections(null, true, configurations);
  }

  private List<SectionLines> sections(
      @Nullable List<StreamLayout> layouts, boolean inCharset, boolean configurations) {
    List<Feature> features = view.features();
    Charset charset = charset(features);
    FeatureWriter writer = new FeatureWriter(losses, charset);
    SectionLines session = new SectionLines(null, false);
    readParts(session, charset);
    for (Feature feature : features) {
      writer.write(feature, null, session.lines);
    }
    if (!charset.equals(UTF_8) && inCharset) {
      session.lines.replaceAll(
          line ->
              Vocabulary.is(line.key(), Trait.IN_CHARSET)
                  ? Line.ofFreeText(line.key(), line.text(), line.kind(), charset)
                  : line);
    }
    List<List<StreamChoice>> streams = new ArrayList<>(view.streams().size());
    for (ResolvedStream stream : view.streams()) {
      StreamLayout layout = layouts == null ? null : layouts.get(streams.size());
      streams.add(
          configurations
              ? ConfigurationWriter.split(stream, limits).stream()
                  .map(part -> new StreamChoice(part, layout, losses, limits))
                  .toList()
              : List.of(new StreamChoice(stream, layout, losses, limits)));
    }
    PayloadTypes.allocate(streams, features, losses);
    List<SectionLines> sections = new ArrayList<>(streams.size() + 1);
    sections.add(session);
    boolean addressed = session.hasType('c');
    for (int i = 0; i < streams.size(); i++) {
      StreamChoice actual = streams.get(i).get(streams.get(i).size() - 1);
      sections.add(
          new StreamWriter(layouts == null ? null : layouts.get(i).name(), actual, writer, losses)
              .section(addressed));
    }
    if (configurations) {
      addConfigurations(streams, sections, writer, addressed);
    }
    addRequired(session, sections);
    session.sort();
    reportRest();
    return sections;
  }

  private void addConfigurations(
      List<List<StreamChoice>> streams,
      List<SectionLines> sections,
      FeatureWriter writer,
      boolean addressed) {
    ConfigurationWriter configurations = new ConfigurationWriter(writer, losses, sections);
    for (int i = 0; i < streams.size(); i++) {
      List<StreamChoice> choices = streams.get(i);
      List<SectionLines> potential =
          choices.subList(0, choices.size() - 1).stream()
              .map(choice -> new StreamWriter(null, choice, writer, losses).section(addressed))
              .toList();
      configurations.write(choices.get(0).label(), sections.get(i + 1), potential);
    }
  }

  private static Charset charset(List<Feature> session) {
    for (Feature feature : session) {
      if (feature.element().equals(CHARSET)) {
        return Decoding.charset(feature.value().text());
      }
    }
    return UTF_8;
  }

  private void readParts(SectionLines session, Charset charset) {
    for (Part part : description.parts()) {
      if (part.type().equals(Elements.SDP_PART) && part.ref() == null) {
        for (Markup item : part.content()) {
          if (item instanceof Markup.Element) {
            losses.leftOut("XML in the SDP part");
          }
        }
        String text = part.text().replace('\r', '\n');
        for (int start = 0; start < text.length(); ) {
          int end = Words.next(text, '\n', start);
          partLine(Words.between(text, start, end), session, charset);
          start = end + 1;
        }
      } else if (!part.type().equals(Elements.LAYOUT_PART)) {
        losses.leftOut("the info part of type " + Printable.quote(part.type()));
      }
    }
  }

  private void partLine(String text, SectionLines session, Charset charset) {
    if (text.isEmpty() || text.equals("v=0")) {
      return;
    }
    losses.count(1, text.length());
    Line.Kind kind =
        text.length() == 2 || text.startsWith("k") ? Line.Kind.IRREGULAR : Line.Kind.STATED;
    if (text.equals("s=")) {
      session.lines.add(Line.of("s", "s=-"));
    } else if (text.startsWith("s=") || text.startsWith("i=")) {
      session.lines.add(Line.ofFreeText(text, kind, charset));
    } else if (text.startsWith("=", 1) && "oueptrzcbka".indexOf(text.charAt(0)) >= 0) {
      session.lines.add(Line.of(LineKeys.ofField(text.charAt(0)), text, kind));
    } else {
      losses.leftOut("text in the SDP part that is no session line");
    }
  }

  /** Puts in front the lines that RFC 8866 requires and the description lacks. */
  private void addRequired(SectionLines session, List<SectionLines> sections) {
    List<Line> required = new ArrayList<>(4);
    required.add(VERSION);
    if (!hasStated(session, "o")) {
      required.add(origin(sections));
    }
    if (!hasStated(session, "s")) {
      required.add(Line.of("s", "s=-", Line.Kind.IMPLIED));
    }
    if (!hasStated(session, "t")) {
      required.add(Line.of("t", "t=0 0", Line.Kind.IMPLIED));
    }
    session.lines.addAll(0, required);
  }

  private static boolean hasStated(SectionLines session, String key) {
    for (Line line : session.lines) {
      if (line.key().equals(key)) {
        return true;
      }
    }
    return false;
  }

  private Line origin(List<SectionLines> sections) {
    Map<String, String> root = description.attributes();
    String owner = String.join("_", Words.split(root.getOrDefault("owner", "")));
    String text =
        "o="
            + (owner.isEmpty() ? "-" : owner)
            + " "
            + digits("id")
            + " "
            + digits("version")
            + " "
            + originAddress(sections);
    boolean stated =
        root.containsKey("owner") || root.containsKey("id") || root.containsKey("version");
    return Line.of("o", text, stated ? Line.Kind.STATED : Line.Kind.IMPLIED);
  }

  private String digits(String attribute) {
    String value = description.attributes().getOrDefault(attribute, "0");
    if (!Words.isDigits(value)) {
      losses.report(
          "o= takes digits, so the root's "
              + attribute
              + " "
              + Printable.quote(value)
              + " is written as 0");
      return "0";
    }
    return value;
  }

  /** The origin is a unicast address, and we know of none but those of the streams. */
  private static String originAddress(List<SectionLines> sections) {
    for (SectionLines section : sections) {
      for (Line line : section.lines) {
        if (line.key().equals("c")
            && line.kind() == Line.Kind.STATED
            && line.text().indexOf('/') < 0
            && !IpAddress.isMulticast(line.text().substring(line.text().lastIndexOf(' ') + 1))) {
          return line.text().substring(2);
        }
      }
    }
    return "IN IP4 127.0.0.1";
  }

  private void reportRest() {
    losses.attributes(description.attributes(), "the root", "owner", "id", "version");
    for (Markup.Element constraint : description.constraints()) {
      losses.leftOut("the constraint " + Printable.quote(Elements.display(constraint.name())));
    }
    losses.unused(view.spareCapabilities(), "cap");
    losses.unused(view.spareDefinitions(), "def");
  }
}
