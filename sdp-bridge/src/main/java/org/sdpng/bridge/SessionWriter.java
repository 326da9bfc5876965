package org.sdpng.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import javax.xml.namespace.QName;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.Part;
import org.sdpng.sdp.syntax.Decoding;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.IpAddress;

/** Makes the canonical lines of a whole description. */
final class SessionWriter {
  private static final QName CHARSET = Namespace.SDP.element("charset");

  private final Description description;
  private final Limits limits;
  private final Losses losses;
  private final Resolver resolver;

  SessionWriter(Description description, Limits limits, Findings findings) {
    this.description = description;
    this.limits = limits;
    this.losses = new Losses(findings, limits);
    this.resolver = new Resolver(description, limits, losses);
  }

  /** Returns the session's section, and then each stream's. */
  List<Section> sections() {
    List<Feature> features = new ArrayList<>();
    for (Definition definition : description.definitions()) {
      if (definition.element().equals(Elements.SESSION)) {
        features.addAll(resolver.session(definition).features());
      }
    }
    Charset charset = charset(features);
    FeatureWriter writer = new FeatureWriter(losses, charset);
    Section session = new Section(null, false);
    readParts(session, charset);
    for (Feature feature : features) {
      writer.write(feature, null, session.lines);
    }
    List<StreamChoice> streams = new ArrayList<>(description.components().size());
    for (Component component : description.components()) {
      streams.add(new StreamChoice(component, resolver, losses, limits));
    }
    PayloadTypes.allocate(streams, features, losses);
    List<Section> sections = new ArrayList<>(streams.size() + 1);
    sections.add(session);
    boolean addressed = session.hasType('c');
    for (int i = 0; i < streams.size(); i++) {
      String name = description.components().get(i).name();
      sections.add(new StreamWriter(name, streams.get(i), writer, losses).section(addressed));
    }
    addRequired(session, sections);
    session.sort();
    reportRest();
    return sections;
  }

  private static Charset charset(List<Feature> session) {
    for (Feature feature : session) {
      if (feature.element().equals(CHARSET)) {
        return Decoding.charset(feature.value().text());
      }
    }
    return UTF_8;
  }

  private void readParts(Section session, Charset charset) {
    for (Part part : description.parts()) {
      if (part.type().equals(Elements.SDP_PART) && part.ref() == null) {
        for (Markup item : part.content()) {
          if (item instanceof Markup.Element) {
            losses.leftOut("XML in the SDP part");
          }
        }
        StringTokenizer lines = new StringTokenizer(part.text(), "\r\n");
        while (lines.hasMoreTokens()) {
          partLine(Words.trim(lines.nextToken()), session, charset);
        }
      } else if (!part.type().equals(Elements.LAYOUT_PART)) {
        losses.leftOut("the info part of type " + Printable.quote(part.type()));
      }
    }
  }

  private void partLine(String text, Section session, Charset charset) {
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
      session.lines.add(Line.of(text.substring(0, 1), text, kind));
    } else {
      losses.leftOut("text in the SDP part that is no session line");
    }
  }

  /** Puts in front the lines that RFC 8866 requires and the description lacks. */
  private void addRequired(Section session, List<Section> sections) {
    List<Line> required = new ArrayList<>(4);
    required.add(Line.of("v", "v=0", Line.Kind.IMPLIED));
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

  private static boolean hasStated(Section session, String key) {
    for (Line line : session.lines) {
      if (line.key().equals(key)) {
        return true;
      }
    }
    return false;
  }

  private Line origin(List<Section> sections) {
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
  private static String originAddress(List<Section> sections) {
    for (Section section : sections) {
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
    resolver.reportUnused();
  }
}
