package org.sdpng.fuzz;

import java.util.List;
import java.util.function.Supplier;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.xml.SdpngXml;

/** What the targets assert. */
final class Promises {
  static final Bridge BRIDGE = Bridge.standard();

  private Promises() {}

  static void require(boolean kept, String promise) {
    if (!kept) {
      throw new AssertionError(promise);
    }
  }

  /** Runs a step that must not be refused, except by a limit. */
  static <T> T accepted(Supplier<T> step, String promise) {
    try {
      return step.get();
    } catch (LimitException refused) {
      throw refused;
    } catch (SdpngException refused) {
      throw new AssertionError(promise, refused);
    }
  }

  static void valid(byte[] xml) {
    List<Diagnostic> errors =
        SdpngXml.standard().validate(xml).stream().filter(Diagnostic::isError).toList();
    require(errors.isEmpty(), "the XML is valid: " + errors);
  }
}
