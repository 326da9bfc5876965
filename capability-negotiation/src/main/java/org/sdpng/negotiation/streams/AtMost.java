package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.sdpng.internal.Findings;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Markup;
import org.sdpng.model.Namespace;
import org.sdpng.model.References;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;

/**
 * An {@code at-most} constraint (draft section 4.5).
 *
 * @param name its name, for messages
 * @param count how many of the capabilities may be in use at once
 * @param capabilities their names
 */
public record AtMost(String name, int count, Set<String> capabilities) {
  /** The element that states one. */
  public static final QName ELEMENT = Namespace.CONSTRAINTS.element("at-most");

  /** Reads a description's constraints, with a warning for each that is not understood. */
  public static List<AtMost> of(Description description, String whose, Findings findings) {
    if (description.constraints().isEmpty()) {
      return List.of();
    }
    References references = References.of(description);
    List<AtMost> constraints = new ArrayList<>();
    for (Markup.Element constraint : description.constraints()) {
      String name =
          constraint.attributes().getOrDefault("name", Elements.display(constraint.name()));
      int count =
          Words.number(
              Words.trim(constraint.attributes().getOrDefault("count", "")), Integer.MAX_VALUE);
      String subject = "the constraint " + Printable.quote(name) + " of " + whose;
      if (!constraint.name().equals(ELEMENT) || count < 0) {
        findings.warning(
            "unknown-constraint",
            subject + " is not a con:at-most with a count, so it is not honoured",
            0,
            0);
        continue;
      }
      Set<String> capabilities = new HashSet<>();
      for (String member : Words.split(constraint.attributes().getOrDefault("of", ""))) {
        String found = references.find(member).map(Definition::name).orElse(null);
        if (found == null) {
          findings.warning(
              "unknown-constraint",
              subject + " names " + Printable.quote(member) + ", which is no capability",
              0,
              0);
        } else {
          capabilities.add(found);
        }
      }
      constraints.add(new AtMost(name, count, capabilities));
    }
    return constraints;
  }

  /** Returns why a format has to give way to this constraint. */
  public Reason reason() {
    return Reason.of(
        "constraint",
        "the constraint "
            + Printable.quote(name)
            + " allows at most "
            + count
            + " of its capabilities at once");
  }
}
