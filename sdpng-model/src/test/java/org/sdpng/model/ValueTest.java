package org.sdpng.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.sdpng.SdpngException;

class ValueTest {
  @Test
  void aRangeNeedsABoundAndANumberInIt() {
    assertThrows(SdpngException.class, () -> new Value.Range(null, null));
    assertThrows(SdpngException.class, () -> new Value.Range(BigDecimal.TEN, BigDecimal.ONE));
  }

  @Test
  void numbersAreEqualWhateverTheirScale() {
    assertEquals(
        new Value.Numeric(new BigDecimal("64")), new Value.Numeric(new BigDecimal("64.00")));
  }

  @Test
  void aTokenIsOneWordAndASetHasEachOnce() {
    assertThrows(SdpngException.class, () -> new Value.Token("a\r\nb"));
    assertEquals(new Value.Token("a"), Value.of(" a a "));
  }
}
