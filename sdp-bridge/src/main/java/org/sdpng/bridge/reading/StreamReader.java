package org.sdpng.bridge.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.bridge.layout.SourceMap;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.SortedAttributes;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Translates one media section into a component, its transport and its formats. */
final class StreamReader {
  private static final int USUAL_FEATURES = 32;

  private final SourceMap source;
  private final Catalogue catalogue;
  private final MediaFields fields;
  private final boolean rtp;
  private final Name name;

  /** The formats after the first, which is often the only one. */
  private final Map<String, FormatReader> others = new HashMap<>();

  private final FormatReader[] listed;
  private final Name[] alternativeNames;
  private final List<KeyedFeature> features;
  private final List<String> unstated = new ArrayList<>(0);
  private @Nullable Feature address;
  private @Nullable Feature direction;
  private boolean bundleOnly;
  private boolean controlled;

  StreamReader(
      SourceMap source,
      MediaFields fields,
      int first,
      int end,
      LineReader lines,
      Catalogue catalogue,
      Inheritance inheritance) {
    this.source = source;
    this.catalogue = catalogue;
    this.fields = fields;
    rtp = Protocols.isRtp(fields.protocol());
    String media = fields.media();
    name = catalogue.names.next(taken -> taken.counted(UniqueNames.slug(media, "media")));
    features = new ArrayList<>(Math.min(end - first, USUAL_FEATURES));
    listed = new FormatReader[fields.formats().size()];
    alternativeNames = new Name[listed.length];
    catalogue.grow(4 + 4 * listed.length, 0);
    CodecPackage codecs = CodecPackage.forMedia(media);
    for (int i = 0; i < listed.length; i++) {
      String format = fields.formats().get(i);
      FormatReader reader = format(format);
      if (reader == null) {
        reader = new FormatReader(format, rtp, codecs);
        if (i > 0) {
          others.put(format, reader);
        }
      }
      listed[i] = reader;
    }
    @Nullable FormatReader[] owners = readLines(first, end, lines);
    nameAlternatives();
    int own = features.size();
    source.streams.add(
        new SourceMap.Stream(name, first, end, inheritance.complete(features), unstated));
    for (int i = own; i < features.size(); i++) {
      notice(features.get(i));
    }
    if (source.noting) {
      noteFormats(first, owners);
      lines.notes.stream(first, fields, others.size() + 1, address != null);
    }
  }

  /** Returns whether it has {@code a=control}. */
  boolean isControlled() {
    return controlled;
  }

  /** In a description that RTSP controls, port 0 only means that the port is settled later. */
  ResolvedStream stream(boolean anyControlled) {
    boolean unused = Ports.isDisabled(fields.port(), bundleOnly, anyControlled);
    String status = MediaDirection.of(direction == null ? null : direction.value().text()).status();
    for (FormatReader format : listed) {
      format.capability(catalogue);
    }
    if (source.noting && !unused && direction == null) {
      unstated.add(LineKeys.DIRECTION);
    }
    ResolvedDefinition transport = transport(unused);
    List<ResolvedAlternative> alternatives = new ArrayList<>(listed.length);
    for (int i = 0; i < listed.length; i++) {
      FormatReader format = listed[i];
      alternatives.add(
          ResolvedAlternative.of(
              alternativeNames[i],
              null,
              List.of(format.capability(catalogue), transport),
              format.payloadType < 0 ? null : format.format));
    }
    if (alternatives.isEmpty()) {
      alternatives.add(
          ResolvedAlternative.of(
              catalogue.names.after(name, "none"), null, List.of(transport), null));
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
    SdpText text = source.text;
    int colon = text.nameEnd(line);
    KnownAttribute row = StatedAttribute.row(text, line, colon);
    if (row != null && row.is(Trait.PER_FORMAT)) {
      WordReader words =
          colon < 0
              ? WordReader.ofAttribute(text, line, row.name())
              : WordReader.after(text, line, colon);
      FormatReader format = words == null ? null : format(words.next());
      if (words != null
          && format != null
          && format.accept(row, words.rest(), text.isPlain(line), catalogue)) {
        source.keys[line] = row.name();
        if (lines.notes.areWanted()) {
          format.noteSpelling(row, line, lines.notes);
        }
        return format;
      }
    }
    add(lines.attribute(line, StatedAttribute.of(text, line, colon, row), direction != null), line);
    return null;
  }

  private @Nullable FormatReader format(String wanted) {
    FormatReader first = listed.length == 0 ? null : listed[0];
    return first != null && first.format.equals(wanted) ? first : others.get(wanted);
  }

  private void add(KeyedFeature feature, int line) {
    features.add(feature);
    source.keys[line] = feature.key();
    notice(feature);
  }

  /** Keeps at hand the lines that say where the stream is, and whether it is in use. */
  private void notice(KeyedFeature line) {
    switch (line.key()) {
      case "c" -> address = address != null ? address : line.feature();
      case LineKeys.DIRECTION -> direction = direction != null ? direction : line.feature();
      case "bundle-only" -> bundleOnly = true;
      case "control" -> controlled = true;
      default -> {}
    }
  }

  private void nameAlternatives() {
    Name stream = name;
    for (int i = 0; i < listed.length; i++) {
      FormatReader format = listed[i];
      alternativeNames[i] =
          catalogue.names.next(taken -> taken.claim(stream.text() + "-" + format.slug()));
      format.alternative = format.alternative != null ? format.alternative : alternativeNames[i];
    }
  }

  /** Notes which lines belong to which format, and which the formats leave implied. */
  private void noteFormats(int first, @Nullable FormatReader[] owners) {
    for (int i = 0; i < owners.length; i++) {
      FormatReader owner = owners[i];
      if (owner != null) {
        source.alternatives[first + i] =
            i > 0 && owner == owners[i - 1] ? source.alternatives[first + i - 1] : key(owner);
      }
    }
    for (FormatReader format : listed) {
      if (format.impliesRtpmap()) {
        unstated.add(Vocabulary.RTPMAP.name() + ":" + key(format));
      }
    }
  }

  private String key(FormatReader format) {
    return LineKeys.ofAlternative(name.text(), Name.textOf(format.alternative));
  }

  private ResolvedDefinition transport(boolean unused) {
    String type =
        address == null ? "" : ConnectionFeature.type(address, address.value().text(), null);
    String network = type.equals("IP4") || type.equals("IP6") ? type : null;
    List<Feature> all = new ArrayList<>(features.size() + 1);
    all.add(port());
    int addresses = 0;
    for (int i = 0; i < features.size(); i++) {
      KeyedFeature feature = features.get(i);
      if (feature.key().equals("c")) {
        all.add(++addresses, ConnectionFeature.on(feature.feature(), network));
      } else if (unused || !feature.key().equals(LineKeys.DIRECTION)) {
        all.add(feature.feature());
      }
    }
    return transportCapability(network)
        .with(catalogue.names.after(name, "transport"), all, SortedAttributes.NONE);
  }

  private ResolvedDefinition transportCapability(@Nullable String network) {
    String protocol = fields.protocol();
    Map<@Nullable String, ResolvedDefinition> known = catalogue.transports(protocol);
    ResolvedDefinition capability = known.get(network);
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
    capability =
        ResolvedDefinition.capability(
            rtp ? Elements.RTP_UDP : Elements.TRANSPORT,
            catalogue.names.next(taken -> taken.claim(UniqueNames.slug(protocol, "transport"))),
            own);
    known.put(network, capability);
    return capability;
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
}
