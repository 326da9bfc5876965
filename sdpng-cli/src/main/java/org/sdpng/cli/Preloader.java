package org.sdpng.cli;

import java.util.List;
import org.sdpng.model.Description;
import org.sdpng.xml.SdpngXml;

/** Loads on a second core what a command will need last, while the first reads its options. */
final class Preloader extends Thread {
  private final boolean validating;

  private Preloader(boolean validating) {
    this.validating = validating;
  }

  static void startFor(List<String> arguments) {
    String command = arguments.size() > 1 ? arguments.get(0) : "";
    if (command.equals("transform")) {
      new Preloader(true).start();
    } else if (command.equals("convert") && !arguments.contains("--to")) {
      new Preloader(false).start();
    }
  }

  @Override
  public void run() {
    byte[] empty = SdpngXml.standard().write(Description.builder().build());
    if (validating) {
      SdpngXml.standard().validate(empty);
    }
  }
}
