package org.sdpng.negotiation.offeranswer;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.rules.Renaming;
import org.sdpng.negotiation.streams.MediaStream;

/**
 * What the local description's names and numbers have become in one section.
 *
 * @param served gives, for each local component in use, the mids of the sections that it fills
 * @param formats the section's formats
 * @param numbers the payload type of each, by its offered choice
 */
record SectionNames(
    Local local,
    Supplier<Map<Integer, List<String>>> served,
    List<Match> formats,
    Function<Choice, @Nullable String> numbers)
    implements Renaming {
  @Override
  public List<String> mids(String mid) {
    MediaStream own = local.session.stream(mid);
    return own == null ? List.of() : served.get().getOrDefault(own.position(), List.of());
  }

  @Override
  public boolean isGone(String label) {
    MediaStream own = local.labelled.get(label);
    return own != null && !served.get().containsKey(own.position());
  }

  @Override
  public @Nullable String ofLocal(String payloadType) {
    return number(payloadType, Match::local);
  }

  @Override
  public @Nullable String ofOffered(String payloadType) {
    return number(payloadType, Match::offered);
  }

  private @Nullable String number(String payloadType, Function<Match, Choice> side) {
    for (Match format : formats) {
      if (payloadType.equals(side.apply(format).payloadType())) {
        return numbers.apply(format.offered());
      }
    }
    return null;
  }
}
