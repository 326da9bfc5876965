package org.sdpng.sdp;

import java.util.HashSet;
import java.util.Set;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.ExtMap;

/** The rules for the header extensions of each section (RFC 8285 section 5). */
final class ExtensionChecks extends Checks {
  ExtensionChecks(SessionDescription session, Findings findings) {
    super(session, findings);
  }

  /** An offer may give alternatives one id from 4096 up (section 7). */
  static boolean isAlternative(ExtMap extension) {
    return extension.id() >= 4096;
  }

  /** With other attributes, one URI is another extension. */
  static String identity(ExtMap extension) {
    return extension.uri() + " " + extension.parameters().orElse("");
  }

  @Override
  void run() {
    boolean shared = !session.all(Attributes.EXTMAP).isEmpty();
    for (Section section : sections()) {
      Set<Integer> ids = new HashSet<>();
      Set<String> names = new HashSet<>();
      each(
          section,
          Attributes.EXTMAP,
          (extension, line) -> {
            if (shared && section != session && names.isEmpty()) {
              broken(
                  "wrong-level",
                  "a=extmap stands at session level too; put all of them there, or all in the streams",
                  line);
            }
            boolean known = !names.add(identity(extension));
            if (!isAlternative(extension) && !ids.add(extension.id())) {
              broken(
                  "duplicate-attribute",
                  "another a=extmap has the id " + extension.id() + "; give each extension its own",
                  line);
            } else if (known) {
              broken(
                  "duplicate-attribute", "another a=extmap names this extension; keep one", line);
            }
          });
    }
  }
}
