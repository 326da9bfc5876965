package org.sdpng.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sdpng.Limits;
import org.sdpng.model.Description;
import org.sdpng.view.ResolvedSession;

class ResolvedViewTest {
  private static final String SDP =
      Trips.HEAD
          + "a=tool:x\nm=audio 9 RTP/AVP 0 8\na=ptime:20\nm=audio 11 RTP/AVP 0\nm=image 7 udptl t38\n";

  @Test
  void aDescriptionFromSdpGivesItsViewBack() {
    Description description = Trips.description(SDP);
    assertSame(
        ResolvedSession.of(description, Limits.standard()),
        ResolvedSession.of(description.withParts(List.of()), Limits.standard()));
  }

  @Test
  void resolvingAndDescribingChangesNothing() {
    Description copy = Trips.BRIDGE.read(Trips.xml(SDP)).value();
    assertEquals(copy, ResolvedSession.of(copy, Limits.standard()).describe(copy));
  }

  @Test
  void aDescriptionWithASectionChangedIsResolvedAfresh() {
    Description description = Trips.description(SDP);
    Description fewer = description.withComponents(description.components().subList(0, 1));
    assertEquals(1, ResolvedSession.of(fewer, Limits.standard()).streams().size());
    Description swapped =
        new Description(
            description.definitions(),
            description.capabilities(),
            description.components(),
            List.of(),
            List.of(),
            Map.of(),
            Map.of());
    assertEquals(List.of(), ResolvedSession.of(swapped, Limits.standard()).session());
  }
}
