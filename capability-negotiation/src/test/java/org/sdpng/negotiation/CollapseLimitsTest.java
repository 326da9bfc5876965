package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sdpng.negotiation.CollapserTest.common;
import static org.sdpng.negotiation.CollapserTest.inline;
import static org.sdpng.negotiation.CollapserTest.valued;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.xml;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.model.Description;

class CollapseLimitsTest {
  private static final Collapser CLOSED = Collapser.standard();

  @Test
  void workThatGrowsWithTheProductOfTwoSizesIsLimited() {
    Description overlapping =
        xml(
            "<cap>"
                + repeat(50, "<x:a name='n%1$d'><x:f min='0' max='%1$d'/></x:a>")
                + "</cap><cfg/>");
    assertEquals(Limit.FAILED_MATCHES, passed(Limit.FAILED_MATCHES, overlapping));
    Description sharing =
        xml(
            "<cap><x:a name='n'><x:f>"
                + repeat(50, "a%1$d b%1$d ")
                + "</x:f></x:a></cap><cfg><component name='c' media='text'>"
                + repeat(50, "<alt name='a%d'><x:a ref='n'/></alt>")
                + "</component></cfg>");
    assertEquals(Limit.XML_ELEMENTS, passed(Limit.XML_ELEMENTS, sharing));
  }

  private static String repeat(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
  }

  private static Limit passed(Limit limit, Description party) {
    assertFalse(CLOSED.collapse(List.of(party, party)).value().isEmpty());
    return passed(limit, 200, party, party);
  }

  @Test
  void limitsRefuseInsteadOfCuttingShort() {
    Description three = alice("m=audio 2 RTP/AVP 0 8 9");
    assertEquals(Limit.COLLAPSE_RESULT, passed(Limit.COLLAPSE_RESULT, 5, three, three));
    assertEquals(
        Limit.NUMBER_DIGITS, passed(Limit.NUMBER_DIGITS, 3, valued("1234"), valued("1..")));
    assertEquals(Limit.NUMBER_DIGITS, passed(Limit.NUMBER_DIGITS, 3, valued("=1000"), valued("a")));
    Description modes =
        inline(
            "<video:codec><video:encoding>H264</video:encoding><sdp:fmtp name='packetization-mode'>0 1 2</sdp:fmtp></video:codec>");
    assertEquals(Limit.EXPANSION, passed(Limit.EXPANSION, 2, modes, modes));
    assertEquals(3, common(CLOSED, modes, modes).size());
  }

  @Test
  void whatSharedDefinitionsComeToIsLimitedLikeADocument() {
    String features = repeat(20, "<x:f%1$d>a</x:f%1$d>");
    String alternatives = repeat(20, "<alt name='a%d'><x:thing ref='t'/></alt>");
    Description party =
        xml(
            "<cap><x:thing name='t'>"
                + features
                + "</x:thing></cap><cfg><component name='c' media='text'>"
                + alternatives
                + "</component></cfg>");
    assertEquals(Limit.XML_ELEMENTS, passed(Limit.XML_ELEMENTS, 200, party, party));
  }

  private static Limit passed(Limit limit, int value, Description... parties) {
    return assertThrows(
            LimitException.class,
            () ->
                CLOSED.withLimits(Limits.standard().with(limit, value)).collapse(List.of(parties)))
        .limit();
  }
}
