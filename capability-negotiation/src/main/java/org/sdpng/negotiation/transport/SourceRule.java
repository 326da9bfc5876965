package org.sdpng.negotiation.transport;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * Our own {@code msid} and {@code ssrc} lines, in one stream only, and without the source of a
 * refused rtx.
 */
public final class SourceRule implements TransportRule {
  /** The features that name what a party sends. */
  public static final List<QName> SOURCES =
      List.of(Elements.MSID, Elements.SSRC_GROUP, Elements.SSRC);

  SourceRule() {}

  @Override
  public List<QName> governs() {
    return SOURCES;
  }

  @Override
  public void answer(Exchange exchange, List<Feature> answer) {
    if (!exchange.firstUse()) {
      return;
    }
    Endpoint local = exchange.local();
    answer.addAll(local.all(Elements.MSID));
    Set<String> idle = new HashSet<>();
    for (Feature group : local.all(Elements.SSRC_GROUP)) {
      if (group.value().text().equals("FID") && !hasRetransmission(exchange.formats())) {
        List<String> sources =
            Words.split(Objects.requireNonNullElse(group.attribute("ssrcs"), ""));
        idle.addAll(sources.subList(Math.min(1, sources.size()), sources.size()));
      } else {
        answer.add(group);
      }
    }
    for (Feature source : local.all(Elements.SSRC)) {
      if (!idle.contains(source.value().text())) {
        answer.add(source);
      }
    }
  }

  private static boolean hasRetransmission(List<Choice> formats) {
    for (Choice format : formats) {
      if ("rtx".equals(format.codec().encoding())) {
        return true;
      }
    }
    return false;
  }
}
