package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Vocabulary;
import org.sdpng.model.Alternative;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Status;
import org.sdpng.model.Value;
import org.sdpng.sdp.syntax.MediaFields;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;

/** Translates one media section into a component, its transport and its formats. */
final class StreamReader {
  private final SourceMap source;
  private final Catalogue catalogue;
  private final MediaFields fields;
  private final boolean rtp;
  private final String name;
  private final Map<String, FormatReader> formats = new HashMap<>();
  private final Map<String, String> firstAlternatives = new HashMap<>();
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
    rtp = MediaFields.isRtp(fields.protocol());
    name = catalogue.names.counted(Names.slug(fields.media(), "media"));
    catalogue.grow(4 + 4 * fields.formats().size(), 0);
    CodecPackage codecs = CodecPackage.forMedia(fields.media());
    for (String format : fields.formats()) {
      if (!formats.containsKey(format)) {
        formats.put(format, new FormatReader(format, rtp, codecs));
      }
    }
    @Nullable FormatReader[] owners = readLines(first, end, lines);
    nameAlternatives();
    for (int i = 0; i < owners.length; i++) {
      FormatReader owner = owners[i];
      if (owner != null) {
        source.keys[first + i] += ":" + firstAlternatives.get(owner.format);
      }
    }
    source.streams.add(new SourceMap.Stream(name, first, end, inheritance.complete(features)));
  }

  boolean has(String key) {
    return first(key) != null;
  }

  /** In a description that RTSP controls, port 0 only means that the port is settled later. */
  Component component(boolean controlled) {
    boolean unused =
        fields.port() < 0 || (fields.port() == 0 && !controlled && !has("bundle-only"));
    Feature direction = first(Keys.DIRECTION);
    String status =
        direction == null || direction.value().text().equals("sendrecv")
            ? Status.ACTIVE
            : direction.value().text();
    List<Definition> capabilities = new ArrayList<>(fields.formats().size());
    for (String format : fields.formats()) {
      capabilities.add(reader(format).capability(catalogue));
    }
    Definition transport = transport(unused);
    List<Alternative> alternatives = new ArrayList<>(alternativeNames.size());
    for (int i = 0; i < capabilities.size(); i++) {
      FormatReader format = reader(fields.formats().get(i));
      Definition reference =
          format.payloadType < 0
              ? transport.reference()
              : transport.reference(Feature.of(Vocabulary.PAYLOAD_TYPE, format.format));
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
    String attribute = source.text.value(line);
    int colon = attribute.indexOf(':');
    String attributeName = colon < 0 ? attribute : attribute.substring(0, colon);
    String value = colon < 0 ? null : attribute.substring(colon + 1);
    if (value != null && namesFormat(attributeName)) {
      String trimmed = Words.trim(value);
      int space = 0;
      while (space < trimmed.length() && !Words.isSpace(trimmed.charAt(space))) {
        space++;
      }
      FormatReader format = formats.get(trimmed.substring(0, space));
      if (format != null && format.accept(attributeName, Words.trim(trimmed.substring(space)))) {
        source.keys[line] = attributeName;
        return format;
      }
    }
    Keyed feature = AttributeReader.read(attributeName, value, directed);
    directed |= feature.key().equals(Keys.DIRECTION);
    add(feature, line);
    return null;
  }

  private static boolean namesFormat(String attribute) {
    return attribute.equals("rtcp-fb")
        || attribute.equals("rtpmap")
        || attribute.equals("fmtp")
        || attribute.equals("imageattr");
  }

  private void add(Keyed feature, int line) {
    features.add(feature);
    source.keys[line] = feature.key();
  }

  private void nameAlternatives() {
    for (String format : fields.formats()) {
      String alternative = catalogue.names.unique(name + "-" + reader(format).slug());
      alternativeNames.add(alternative);
      firstAlternatives.putIfAbsent(format, Keys.ofAlternative(name, alternative));
    }
  }

  private Definition transport(boolean unused) {
    Feature address = first("c");
    String type = address == null ? "" : Addresses.type(address, address.value().text(), null);
    String network = type.equals("IP4") || type.equals("IP6") ? type : null;
    List<Feature> all = new ArrayList<>(features.size() + 1);
    all.add(port());
    for (Keyed feature : features) {
      if (feature.key().equals("c")) {
        all.add(Addresses.on(feature.feature(), network));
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
      own.add(Feature.of(Vocabulary.NETWORK, network));
    }
    if (!fields.protocol().isEmpty()) {
      own.add(Feature.of(rtp ? Vocabulary.PROFILE : Vocabulary.PROTOCOL, fields.protocol()));
    }
    return catalogue.share(
        signature,
        rtp ? Vocabulary.RTP_UDP : Vocabulary.TRANSPORT,
        Names.slug(fields.protocol(), "transport"),
        own);
  }

  private Feature port() {
    if (fields.port() < 0) {
      return new Feature(
          Vocabulary.MALFORMED_PORT, Value.EMPTY, false, Map.of("text", fields.ports()));
    }
    Map<String, String> count =
        fields.count() < 0 ? Map.of() : Map.of("count", Integer.toString(fields.count()));
    return new Feature(
        rtp ? Vocabulary.RTP_PORT : Vocabulary.PORT,
        new Value.Token(Integer.toString(fields.port())),
        false,
        count);
  }

  private FormatReader reader(String format) {
    return Objects.requireNonNull(formats.get(format));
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
