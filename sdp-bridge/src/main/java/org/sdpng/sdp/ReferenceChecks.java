package org.sdpng.sdp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Rid;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Protocols;

/** The rules across lines: whatever one line names, another must define, and only once. */
final class ReferenceChecks extends Checks {
  ReferenceChecks(SessionDescription session, Findings findings) {
    super(session, findings);
  }

  @Override
  void run() {
    Set<String> mids = new HashSet<>();
    for (MediaDescription media : session.media()) {
      Set<String> own = new HashSet<>();
      each(
          media,
          Attributes.MID,
          (mid, line) -> {
            if (own.add(mid) && !mids.add(mid)) {
              broken(
                  "duplicate-mid",
                  "an earlier stream has the mid "
                      + Printable.quote(mid)
                      + "; give each stream its own",
                  line);
            }
          });
      Set<String> formats = formats(media);
      descriptions(media, formats);
      protectedFormats(media, formats);
      sources(media);
    }
    each(
        session,
        Attributes.GROUP,
        (group, line) ->
            group.mids().stream()
                .filter(mid -> !mids.contains(mid))
                .forEach(
                    mid ->
                        broken(
                            "unknown-mid",
                            "no stream has the mid "
                                + Printable.quote(mid)
                                + "; add a=mid to the stream, or take it out of the group",
                            line)));
    sections().forEach(this::extensions);
  }

  private Set<String> formats(MediaDescription media) {
    Set<String> formats = new HashSet<>();
    Set<Integer> known =
        media.codecs().stream().map(Codec::payloadType).collect(Collectors.toSet());
    boolean rtp = Protocols.isRtp(media.protocol());
    for (String format : media.formats()) {
      int number = Words.number(format, 127);
      if (!formats.add(format)) {
        broken(
            "duplicate-format",
            "the format " + Printable.quote(format) + " is listed twice; keep one",
            media.firstLine);
      } else if (rtp && number < 0) {
        broken(
            "bad-payload-type",
            Printable.quote(format) + " is no RTP payload type; write a number from 0 to 127",
            media.firstLine);
      } else if (rtp && !known.contains(number) && !media.isDisabled()) {
        // The formats of a refused stream are ignored (RFC 3264 section 6).
        broken(
            "missing-rtpmap",
            "payload type "
                + number
                + " has no fixed meaning; add a=rtpmap:"
                + number
                + " <encoding>/<clock rate>",
            media.firstLine);
      }
    }
    return formats;
  }

  private void descriptions(MediaDescription media, Set<String> formats) {
    Set<String> seen = new HashSet<>();
    media
        .lines('a')
        .forEach(
            line -> {
              Attribute attribute = media.attributeAt(line);
              String name = attribute.name();
              String format = Section.formatOf(attribute);
              boolean single = name.equals("rtpmap") || name.equals("fmtp");
              if (format.isEmpty() || (format.equals("*") && !single)) {
                return;
              }
              if (!formats.contains(format)) {
                broken(
                    "orphan-attribute",
                    "a="
                        + name
                        + " describes "
                        + Printable.quote(format)
                        + ", which the m= line does not list; list it there, or remove this line",
                    line);
              } else if (single && !seen.add(name + " " + format)) {
                broken(
                    "duplicate-attribute",
                    "the format "
                        + Printable.quote(format)
                        + " already has an a="
                        + name
                        + " line; keep one",
                    line);
              }
            });
  }

  /** Retransmission and redundancy name the formats that they carry (RFC 4588, RFC 2198). */
  private void protectedFormats(MediaDescription media, Set<String> formats) {
    Map<String, String> encodings = new HashMap<>();
    for (Codec codec : media.codecs()) {
      encodings.put(Integer.toString(codec.payloadType()), codec.encoding());
      if (codec.encoding().equalsIgnoreCase("rtx")
          && !codec.parameters().containsKey("apt")
          && !media.isDisabled()) {
        broken(
            "dangling-apt",
            "rtx must say what it repeats; add a=fmtp:"
                + codec.payloadType()
                + " apt=<payload type>",
            media.firstLine);
      }
    }
    // With rtx alone on its m= line, the original is in another stream (RFC 4588 section 8.7).
    boolean separate =
        encodings.size() == formats.size()
            && encodings.values().stream().allMatch("rtx"::equalsIgnoreCase)
            && session.media().size() > 1
            && !session.named("group").isEmpty();
    each(
        media,
        Attributes.FMTP,
        (fmtp, line) -> {
          String apt = fmtp.parameters().get("apt");
          if (apt != null && !separate && (!formats.contains(apt) || apt.equals(fmtp.format()))) {
            broken(
                "dangling-apt",
                "apt names "
                    + Printable.quote(apt)
                    + ", which is no other format of this stream; name the one that is repeated, or remove this format",
                line);
          } else if ("red".equalsIgnoreCase(encodings.get(fmtp.format()))
              && !formats.containsAll(List.of(fmtp.text().split("/")))) {
            broken(
                "dangling-red",
                "RED names a payload type that this stream does not list; list it, or take it out of this line",
                line);
          }
        });
  }

  private void sources(MediaDescription media) {
    Set<String> sources =
        media.all(Attributes.SSRC).stream()
            .map(source -> Long.toString(source.id()))
            .collect(Collectors.toSet());
    each(
        media,
        Attributes.SSRC_GROUP,
        (group, line) ->
            group.ssrcs().stream()
                .filter(source -> !sources.contains(source))
                .forEach(
                    source ->
                        broken(
                            "unknown-ssrc",
                            "no a=ssrc line describes "
                                + Printable.quote(source)
                                + "; add one, or take it out of the group",
                            line)));
    Set<String> rids = media.all(Attributes.RID).stream().map(Rid::id).collect(Collectors.toSet());
    each(
        media,
        Attributes.SIMULCAST,
        (simulcast, line) -> {
          String named = simulcast.send().orElse("") + ";" + simulcast.receive().orElse("");
          Words.split(named.replaceAll("[;,~]", " ")).stream()
              .filter(rid -> !rids.contains(rid))
              .forEach(
                  rid ->
                      broken(
                          "unknown-rid",
                          "no a=rid line describes "
                              + Printable.quote(rid)
                              + "; add one, or take it out of this line",
                          line));
        });
  }

  private void extensions(Section section) {
    Set<Integer> ids = new HashSet<>();
    each(
        section,
        Attributes.EXTMAP,
        (extension, line) -> {
          // An offer may give alternatives one id from 4096 up (RFC 8285 section 7).
          if (extension.id() < 4096 && !ids.add(extension.id())) {
            broken(
                "duplicate-attribute",
                "another a=extmap has the id " + extension.id() + "; give each extension its own",
                line);
          }
        });
  }

  private <T> void each(Section section, AttributeType<T> type, ObjIntConsumer<T> check) {
    if (!section.named(type.name()).isEmpty()) {
      section
          .lines('a')
          .forEach(
              line ->
                  type.read(section.attributeAt(line))
                      .ifPresent(value -> check.accept(value, line)));
    }
  }
}
