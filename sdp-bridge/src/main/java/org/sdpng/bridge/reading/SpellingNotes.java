package org.sdpng.bridge.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;

/**
 * Notes, as an evenly spaced source is read, how its lines differ from canonical ones. That spares
 * writing them all again to find out. Whatever is unusual makes the source irregular instead, and
 * is left to the writer. {@code SpellingNotesTest} holds the two ways to one layout.
 */
record SpellingNotes(SourceMap source) {
  /** Returns whether there is still a use in noting anything. */
  boolean areWanted() {
    return source.isRegular();
  }

  /** Notes the session, given which of its required lines it has. */
  void session(boolean complete) {
    source.regularIf(source.isRegular() && complete && source.text.charset().equals(UTF_8));
  }

  /** Notes a stream's {@code m=} line, and whether it has an address. */
  void stream(int line, MediaFields fields, int distinctFormats, boolean addressed) {
    int port = source.text.start(line) + "m= ".length() + fields.media().length();
    source.regularIf(
        addressed
            && fields.port() >= 0
            && fields.count() < 0
            && distinctFormats == fields.formats().size()
            && (source.text.bytes()[port] != '0' || source.text.bytes()[port + 1] == ' '));
  }

  /** Notes a line that is no attribute. */
  void field(int line, Feature feature) {
    if (feature.element().equals(Elements.ADDRESS)) {
      // Only a time to live or a count can be spelt in two ways.
      if (feature.attribute("ttl") != null || feature.attribute("count") != null) {
        source.respell(line, ConnectionFeature.line(feature, feature.value().text(), null));
      }
    } else {
      source.regularIf(
          feature.element().equals(Elements.TITLE)
              || (feature.element().equals(Elements.BANDWIDTH)
                  && Words.isWord(source.text.value(line))));
    }
  }

  /** Notes an attribute that has become an element of its own. */
  void attribute(int line, StatedAttribute stated, KnownAttribute row, Feature feature) {
    if (source.isRegular() && !isSpeltAs(stated, row)) {
      source.regularIf(!row.is(Trait.HALVES) && !row.is(Trait.PER_FORMAT));
      source.respell(line, "a=" + AttributeFeatures.write(feature));
    }
  }

  /** Notes an attribute that a format has taken. */
  void ofFormat(int line, KnownAttribute row) {
    source.regularIf(
        source.text.bytes()[source.text.start(line) + "a=:".length() + row.name().length()] != ' ');
  }

  /** Notes an {@code rtpmap} that states a channel count which goes without saying. */
  void redundantChannels(int line) {
    String value = source.text.value(line);
    source.respell(line, "a=" + value.substring(0, value.lastIndexOf('/')));
  }

  /** Notes the parameters of an {@code fmtp}. */
  void parameters(int line, String format, String text, List<Feature> parameters) {
    if (text.indexOf(' ') < 0
        && !text.contains(";;")
        && !text.startsWith(";")
        && !text.endsWith(";")) {
      return;
    }
    StringBuilder all = new StringBuilder(text.length() + 16).append("a=fmtp:").append(format);
    for (int i = 0; i < parameters.size(); i++) {
      Feature parameter = parameters.get(i);
      FormatParameters.write(
          parameter,
          parameter.value() instanceof Value.Token token ? token.text() : null,
          all.append(i == 0 ? ' ' : ';'));
    }
    source.respell(line, all.toString());
  }

  private static boolean isSpeltAs(StatedAttribute stated, KnownAttribute row) {
    return stated.name().equals(row.name())
        && (stated.value() == null
            || stated.value().startsWith(" ") == row.grammar().startsWithSpace());
  }
}
