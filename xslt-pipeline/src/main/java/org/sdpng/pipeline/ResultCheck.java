package org.sdpng.pipeline;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.ByteArrayInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sdpng.Diagnostic;
import org.sdpng.vocabulary.Elements;

/** Validates what one step made, and blames the step only for what its input did not have. */
final class ResultCheck {
  private final CompiledStep step;
  private final WatchedDestination output;
  private final byte[] xml;

  ResultCheck(CompiledStep step, WatchedDestination output, byte[] xml) {
    this.step = step;
    this.output = output;
    this.xml = xml;
  }

  /**
   * Returns the problems that are new. A step may copy a faulty element, or reword a message by
   * changing a value that was already wrong, so a code must also have more distinct messages.
   */
  List<Diagnostic> added(List<Diagnostic> before, List<Diagnostic> after) {
    Map<String, Set<String>> old = messagesByCode(before);
    Map<String, Set<String>> now = messagesByCode(after);
    List<Diagnostic> added = new ArrayList<>();
    for (Diagnostic problem : after) {
      Set<String> known = old.getOrDefault(problem.code(), Set.of());
      if (!known.contains(problem.message())
          && now.getOrDefault(problem.code(), Set.of()).size() > known.size()) {
        added.add(problem);
      }
    }
    return blame(added);
  }

  /** Replaces places in the result, which nobody sees, by places in the stylesheet. */
  List<Diagnostic> blame(List<Diagnostic> problems) {
    if (problems.isEmpty()) {
      return problems;
    }
    NavigableMap<Long, Tag> tags = tags();
    List<Diagnostic> blamed = new ArrayList<>();
    for (Diagnostic problem : problems) {
      Map.Entry<Long, Tag> tag =
          problem.line() == 0
              ? null
              : tags.higherEntry(place(problem.line(), problem.column()) - 1);
      String where =
          tag == null
              ? step.label() + ": in its result, "
              : step.at(output.origin(tag.getValue().element()))
                  + ": at "
                  + tag.getValue().name()
                  + " in its result, ";
      blamed.add(
          new Diagnostic(problem.severity(), problem.code(), where + problem.message(), 0, 0));
    }
    return blamed.stream().distinct().toList();
  }

  /** Returns the start and end tags by the place of their last character. */
  private NavigableMap<Long, Tag> tags() {
    NavigableMap<Long, Tag> tags = new TreeMap<>();
    Deque<Tag> open = new ArrayDeque<>();
    int elements = 0;
    try {
      XMLStreamReader reader =
          XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(xml));
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == START_ELEMENT) {
          open.push(new Tag(elements++, Elements.display(reader.getName())));
        }
        if (event == START_ELEMENT || event == END_ELEMENT) {
          Location end = reader.getLocation();
          Tag tag = event == START_ELEMENT ? open.element() : open.pop();
          tags.put(place(end.getLineNumber(), end.getColumnNumber() - 1), tag);
        }
      }
    } catch (XMLStreamException malformed) {
      return new TreeMap<>();
    }
    return tags;
  }

  private static long place(int line, int column) {
    return ((long) line << Integer.SIZE) + column;
  }

  private static Map<String, Set<String>> messagesByCode(List<Diagnostic> problems) {
    return problems.stream()
        .collect(
            Collectors.groupingBy(
                Diagnostic::code, Collectors.mapping(Diagnostic::message, Collectors.toSet())));
  }

  private record Tag(int element, String name) {}
}
