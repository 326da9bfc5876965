package org.sdpng.bridge.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.SortedAttributes;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Translates one media section into a component, its transport and its formats. */
final class StreamReader {

  private final SourceMap source;
  private final Catalogue catalogue;
  private final MediaFields fields;
  private final boolean rtp;
  private final String name;

  /** The formats after the first, which is often the only one. */
  private final Map<String, FormatReader> others = new HashMap<>();

  private final List<FormatReader> listed = new ArrayList<>();
  private final List<String> alternativeNames = new ArrayList<>();
  private final List<KeyedFeature> features = new ArrayList<>();
  private final List<String> unstated = new ArrayList<>(0);
  private boolean directed;

  StreamReader(
      SourceMap source,
      int first,
      int end,
      LineReader lines,
      Catalogue catalogue,
      Inheritance inheritance) {
    this.source = source;
    this.catalogue = catalogue;
    fields = MediaFields.read(new WordReader(source.text, first));
    rtp = Protocols.isRtp(fields.protocol());
    name = catalogue.names.counted(UniqueNames.slug(fields.media(), "media"));
    catalogue.grow(4 + 4 * fields.formats().size(), 0);
    CodecPackage codecs = CodecPackage.forMedia(fields.media());
    for (String format : fields.formats()) {
      FormatReader reader = format(format);
      if (reader == null) {
        reader = new FormatReader(format, rtp, codecs);
        if (!listed.isEmpty()) {
          others.put(format, reader);
        }
      }
      listed.add(reader);
    }
    @Nullable FormatReader[] owners = readLines(first, end, lines);
    nameAlternatives();
    for (int i = 0; i < owners.length; i++) {
      FormatReader owner = owners[i];
      if (owner != null) {
        source.alternatives[first + i] = owner.key;
      }
    }
    source.streams.add(
        new SourceMap.Stream(name, first, end, inheritance.complete(features), unstated));
    if (lines.notes.areWanted()) {
      lines.notes.stream(first, fields, others.size() + 1, has("c"));
    }
  }

  boolean has(String key) {
    return first(key) != null;
  }

  /** In a description that RTSP controls, port 0 only means that the port is settled later. */
  ResolvedStream stream(boolean controlled) {
    boolean unused = Ports.isDisabled(fields.port(), has("bundle-only"), controlled);
    Feature direction = first(LineKeys.DIRECTION);
    String status = MediaDirection.of(direction == null ? null : direction.value().text()).status();
    for (FormatReader format : listed) {
      format.capability(catalogue);
      if (format.impliesRtpmap()) {
        unstated.add(Vocabulary.RTPMAP.name() + ":" + format.key);
      }
    }
    if (!unused && direction == null) {
      unstated.add(LineKeys.DIRECTION);
    }
    ResolvedDefinition transport = transport(unused);
    List<ResolvedAlternative> alternatives = new ArrayList<>(alternativeNames.size());
    for (int i = 0; i < listed.size(); i++) {
      FormatReader format = listed.get(i);
      alternatives.add(
          ResolvedAlternative.of(
              alternativeNames.get(i),
              null,
              List.of(format.capability(catalogue), transport),
              format.payloadType < 0 ? null : format.format));
    }
    if (alternatives.isEmpty()) {
      alternatives.add(
          ResolvedAlternative.of(
              catalogue.names.claim(name + "-none"), null, List.of(transport), null));
    }
    return new ResolvedStream(
        name,
        fields.media().isEmpty() ? null : fields.media(),
        unused ? Status.UNUSED : status,
        SortedAttributes.NONE,
        alternatives);
  }

  /** Returns, for each line, the format that took it. */
  private @Nullable FormatReader[] readLines(int first, int end, LineReader lines) {
    @Nullable FormatReader[] owners = new FormatReader[end - first];
    boolean titled = false;
    source.keys[first] = "m";
    for (int line = first + 1; line < end; line++) {
      char type = source.text.type(line);
      if (type == 'a') {
        owners[line - first] = attribute(line, lines);
      } else if (type == SdpText.BLANK) {
        source.keys[line] = LineKeys.BLANK;
      } else {
        add(type == 'i' && !titled ? lines.title(line) : lines.read(line), line);
        titled |= type == 'i';
      }
    }
    return owners;
  }

  private @Nullable FormatReader attribute(int line, LineReader lines) {
    KnownAttribute row = StatedAttribute.perFormat(source.text, line);
    WordReader words = row == null ? null : WordReader.ofAttribute(source.text, line, row.name());
    FormatReader format = words == null ? null : format(words.next());
    if (row != null
        && words != null
        && format != null
        && format.accept(row, words.rest(), catalogue)) {
      source.keys[line] = row.name();
      if (lines.notes.areWanted()) {
        format.noteSpelling(row, line, lines.notes);
      }
      return format;
    }
    KeyedFeature feature = lines.attribute(line, StatedAttribute.of(source.text, line), directed);
    directed |= feature.key().equals(LineKeys.DIRECTION);
    add(feature, line);
    return null;
  }

  private @Nullable FormatReader format(String name) {
    FormatReader first = listed.isEmpty() ? null : listed.get(0);
    return first != null && first.format.equals(name) ? first : others.get(name);
  }

  private void add(KeyedFeature feature, int line) {
    features.add(feature);
    source.keys[line] = feature.key();
  }

  private void nameAlternatives() {
    for (FormatReader format : listed) {
      String wanted = name + "-" + format.slug();
      String alternative = catalogue.names.claim(wanted);
      alternativeNames.add(alternative);
      if (format.key == null) {
        format.key =
            alternative.equals(wanted) ? format.slug() : LineKeys.ofAlternative(name, alternative);
      }
    }
  }

  private ResolvedDefinition transport(boolean unused) {
    Feature address = first("c");
    String type =
        address == null ? "" : ConnectionFeature.type(address, address.value().text(), null);
    String network = type.equals("IP4") || type.equals("IP6") ? type : null;
    List<Feature> all = new ArrayList<>(features.size() + 1);
    all.add(port());
    for (KeyedFeature feature : features) {
      if (feature.key().equals("c")) {
        all.add(ConnectionFeature.on(feature.feature(), network));
      }
    }
    for (KeyedFeature feature : features) {
      if (!feature.key().equals("c") && (unused || !feature.key().equals(LineKeys.DIRECTION))) {
        all.add(feature.feature());
      }
    }
    Definition capability = transportCapability(network).capabilities().get(0);
    return ResolvedDefinition.of(
        capability, catalogue.names.claim(name + "-transport"), all, SortedAttributes.NONE);
  }

  private ResolvedDefinition transportCapability(@Nullable String network) {
    String signature = network + " " + fields.protocol();
    ResolvedDefinition capability = catalogue.find(signature);
    if (capability != null) {
      return capability;
    }
    List<Feature> own = new ArrayList<>(2);
    if (network != null) {
      own.add(Feature.of(Elements.NETWORK, network));
    }
    if (!fields.protocol().isEmpty()) {
      own.add(Feature.of(rtp ? Elements.PROFILE : Elements.PROTOCOL, fields.protocol()));
    }
    return catalogue.share(
        signature,
        rtp ? Elements.RTP_UDP : Elements.TRANSPORT,
        UniqueNames.slug(fields.protocol(), "transport"),
        own);
  }

  private Feature port() {
    if (fields.port() < 0) {
      return new Feature(
          Elements.MALFORMED_PORT, Value.EMPTY, false, Map.of("text", fields.ports()));
    }
    Map<String, String> count =
        fields.count() < 0
            ? Map.of()
            : SortedAttributes.of("count", Integer.toString(fields.count()));
    return new Feature(
        rtp ? Elements.RTP_PORT : Elements.PORT,
        new Value.Token(Integer.toString(fields.port())),
        false,
        count);
  }

  private @Nullable Feature first(String key) {
    for (KeyedFeature feature : features) {
      if (feature.key().equals(key)) {
        return feature.feature();
      }
    }
    return null;
  }
}
