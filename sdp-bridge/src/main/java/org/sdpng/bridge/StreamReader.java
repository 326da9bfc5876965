package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.SortedAttributes;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;

/** Translates one media section into a component, its transport and its formats. */
final class StreamReader {
  private static final String[] FORMAT_ATTRIBUTES = {"rtcp-fb", "rtpmap", "fmtp", "imageattr"};
  private static final Feature[] PAYLOAD_TYPES = new Feature[128];

  static {
    for (int i = 0; i < PAYLOAD_TYPES.length; i++) {
      PAYLOAD_TYPES[i] = Feature.of(Elements.PAYLOAD_TYPE, Integer.toString(i));
    }
  }

  private final SourceMap source;
  private final Catalogue catalogue;
  private final MediaFields fields;
  private final boolean rtp;
  private final String name;
  private final Map<String, FormatReader> formats = new HashMap<>();
  private final List<FormatReader> listed = new ArrayList<>();
  private final List<String> alternativeNames = new ArrayList<>();
  private final List<Keyed> features = new ArrayList<>();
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
    name = catalogue.names.counted(Names.slug(fields.media(), "media"));
    catalogue.grow(4 + 4 * fields.formats().size(), 0);
    CodecPackage codecs = CodecPackage.forMedia(fields.media());
    for (String format : fields.formats()) {
      FormatReader reader = formats.get(format);
      if (reader == null) {
        reader = new FormatReader(format, rtp, codecs);
        formats.put(format, reader);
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
    source.streams.add(new SourceMap.Stream(name, first, end, inheritance.complete(features)));
  }

  boolean has(String key) {
    return first(key) != null;
  }

  /** In a description that RTSP controls, port 0 only means that the port is settled later. */
  Component component(boolean controlled) {
    boolean unused = Ports.isDisabled(fields.port(), has("bundle-only"), controlled);
    Feature direction = first(Keys.DIRECTION);
    String status =
        direction == null || direction.value().text().equals("sendrecv")
            ? Status.ACTIVE
            : direction.value().text();
    List<Definition> capabilities = new ArrayList<>(fields.formats().size());
    for (FormatReader format : listed) {
      capabilities.add(format.capability(catalogue));
    }
    Definition transport = transport(unused);
    List<Alternative> alternatives = new ArrayList<>(alternativeNames.size());
    for (int i = 0; i < capabilities.size(); i++) {
      FormatReader format = listed.get(i);
      Definition reference =
          format.payloadType < 0
              ? transport.reference()
              : transport.reference(PAYLOAD_TYPES[format.payloadType]);
      alternatives.add(
          Alternative.of(alternativeNames.get(i), capabilities.get(i).reference(), reference));
    }
    if (alternatives.isEmpty()) {
      alternatives.add(
          Alternative.of(catalogue.names.unique(name + "-none"), transport.reference()));
    }
    return new Component(
        name,
        fields.media().isEmpty() ? null : fields.media(),
        unused ? Status.UNUSED : status,
        alternatives,
        Map.of());
  }

  /** Returns, for each line, the format that took it. */
  private @Nullable FormatReader[] readLines(int first, int end, LineReader lines) {
    @Nullable FormatReader[] owners = new FormatReader[end - first];
    boolean titled = false;
    source.keys[first] = "m";
    for (int line = first + 1; line < end; line++) {
      char type = source.text.type(line);
      if (type == 'a') {
        owners[line - first] = attribute(line);
      } else if (type == SdpText.BLANK) {
        source.keys[line] = Keys.BLANK;
      } else {
        add(type == 'i' && !titled ? lines.title(line) : lines.read(line), line);
        titled |= type == 'i';
      }
    }
    return owners;
  }

  private @Nullable FormatReader attribute(int line) {
    for (String attributeName : FORMAT_ATTRIBUTES) {
      WordReader words = WordReader.ofAttribute(source.text, line, attributeName);
      FormatReader format = words == null ? null : formats.get(words.next());
      if (words != null
          && format != null
          && format.accept(attributeName, words.rest(), catalogue)) {
        source.keys[line] = attributeName;
        return format;
      }
    }
    Keyed feature = AttributeReader.read(source.text.value(line), directed);
    directed |= feature.key().equals(Keys.DIRECTION);
    add(feature, line);
    return null;
  }

  private void add(Keyed feature, int line) {
    features.add(feature);
    source.keys[line] = feature.key();
  }

  private void nameAlternatives() {
    for (FormatReader format : listed) {
      String alternative = catalogue.names.unique(name + "-" + format.slug());
      alternativeNames.add(alternative);
      format.key = format.key != null ? format.key : Keys.ofAlternative(name, alternative);
    }
  }

  private Definition transport(boolean unused) {
    Feature address = first("c");
    String type =
        address == null ? "" : ConnectionFeature.type(address, address.value().text(), null);
    String network = type.equals("IP4") || type.equals("IP6") ? type : null;
    List<Feature> all = new ArrayList<>(features.size() + 1);
    all.add(port());
    for (Keyed feature : features) {
      if (feature.key().equals("c")) {
        all.add(ConnectionFeature.on(feature.feature(), network));
      }
    }
    for (Keyed feature : features) {
      if (!feature.key().equals("c") && (unused || !feature.key().equals(Keys.DIRECTION))) {
        all.add(feature.feature());
      }
    }
    Definition capability = transportCapability(network);
    Definition transport =
        new Definition(
            capability.element(),
            catalogue.names.unique(name + "-transport"),
            capability.name(),
            all,
            Map.of());
    catalogue.define(transport);
    return transport;
  }

  private Definition transportCapability(@Nullable String network) {
    String signature = network + " " + fields.protocol();
    Definition capability = catalogue.find(signature);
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
        Names.slug(fields.protocol(), "transport"),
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
    for (Keyed feature : features) {
      if (feature.key().equals(key)) {
        return feature.feature();
      }
    }
    return null;
  }
}
