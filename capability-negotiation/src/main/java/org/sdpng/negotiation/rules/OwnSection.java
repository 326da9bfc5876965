package org.sdpng.negotiation.rules;

import java.util.List;
import java.util.function.Supplier;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.MediaDirection;

/**
 * What the rules know about one section of our offer or answer.
 *
 * @param local our end, from the component that serves the stream
 * @param carrier our end of its bundle; without one, the end whose port it has
 * @param bundling how it stands to a bundle
 * @param earlier the stream in the last exchange
 * @param carrierEarlier its transport in that exchange, which may have been another stream's of its
 *     bundle
 * @param formats the formats that it lists
 * @param direction its direction
 * @param firstUse whether the local component serves no earlier stream
 * @param renaming what the local description's names and numbers have become
 * @param extensionIds gives the ids of header extensions in its RTP session
 * @param warnings where to tell the user
 */
public record OwnSection(
    Transport local,
    Transport carrier,
    Bundling bundling,
    Earlier earlier,
    Earlier carrierEarlier,
    List<Choice> formats,
    MediaDirection direction,
    boolean firstUse,
    Renaming renaming,
    Supplier<ExtensionIds> extensionIds,
    Warnings warnings) {
  ExtensionIds extensions() {
    return extensionIds.get();
  }
}
