package org.sdpng.sdp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Fmtp;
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
                  "an earlier stream has the mid " + quote(mid) + "; give each stream its own",
                  line);
            }
          });
      Set<String> formats = formats(media);
      descriptions(media, formats);
      sources(media);
      layers(media, formats);
    }
    each(
        session,
        Attributes.GROUP,
        (group, line) ->
            group.mids().forEach(mid -> mid(mids, mid, "take it out of the group", line)));
    Set<String> labels = new HashSet<>();
    session.media().forEach(media -> labels.addAll(media.all(Attributes.LABEL)));
    for (MediaDescription media : session.media()) {
      if (!media.isDisabled()) {
        each(media, Attributes.CMID, (mid, line) -> mid(mids, mid, "correct this line", line));
        each(media, Attributes.FLOORID, (floor, line) -> labels(labels, floor.labels(), line));
      }
    }
  }

  private void mid(Set<String> mids, String mid, String otherwise, int line) {
    if (!mids.contains(mid)) {
      broken(
          "unknown-mid",
          "no stream has the mid " + quote(mid) + "; add a=mid to the stream, or " + otherwise,
          line);
    }
  }

  private void labels(Set<String> labels, List<String> named, int line) {
    for (String label : named) {
      if (!labels.contains(label)) {
        broken(
            "unknown-label",
            "no stream has the label "
                + quote(label)
                + "; add a=label to the stream, or take it out of this line",
            line);
      }
    }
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
            "the format " + quote(format) + " is listed twice; keep one",
            media.firstLine);
      } else if (rtp && number < 0) {
        broken(
            "bad-payload-type",
            quote(format) + " is no RTP payload type; write a number from 0 to 127",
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
                        + quote(format)
                        + ", which the m= line does not list; list it there, or remove this line",
                    line);
              } else if (single && !seen.add(name + " " + format)) {
                broken(
                    "duplicate-attribute",
                    "the format " + quote(format) + " already has an a=" + name + " line; keep one",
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
                                + quote(source)
                                + "; add one, or take it out of the group",
                            line)));
  }

  /** RFC 8851 sections 4 and 6.1, and RFC 8853 section 5.2. */
  private void layers(MediaDescription media, Set<String> formats) {
    Map<String, String> directions = new HashMap<>();
    each(
        media,
        Attributes.RID,
        (rid, line) -> {
          if (directions.putIfAbsent(rid.id(), rid.direction()) != null) {
            broken(
                "duplicate-attribute",
                "another a=rid has the id " + quote(rid.id()) + "; give each its own",
                line);
          }
          String listed = new Fmtp("", rid.restrictions().orElse("")).parameters().get("pt");
          if (listed != null
              && !media.isDisabled()
              && !formats.containsAll(List.of(listed.split(",")))) {
            broken(
                "orphan-attribute",
                "a=rid names a format that the m= line does not list; list it there, or take it out of this line",
                line);
          }
        });
    each(
        media,
        Attributes.SIMULCAST,
        (simulcast, line) -> {
          Set<String> seen = new HashSet<>();
          simulcast(simulcast.send().orElse(""), "send", directions, seen, line);
          simulcast(simulcast.receive().orElse(""), "recv", directions, seen, line);
        });
  }

  private void simulcast(
      String streams,
      String direction,
      Map<String, String> directions,
      Set<String> seen,
      int line) {
    for (String rid : Words.split(streams.replaceAll("[;,~]", " "))) {
      if (!seen.add(rid)) {
        broken("duplicate-attribute", "this line names " + quote(rid) + " twice; keep one", line);
      } else if (!direction.equals(directions.get(rid))) {
        String how = directions.containsKey(rid) ? " for the direction " + direction : "";
        broken(
            "unknown-rid",
            "no a=rid line describes "
                + quote(rid)
                + how
                + "; add one, or take it out of this line",
            line);
      }
    }
  }
}
