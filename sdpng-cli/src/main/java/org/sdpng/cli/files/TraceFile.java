package org.sdpng.cli.files;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.Trace;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.model.TracedMessage;

/**
 * The calls of one FILE argument that a command is to show.
 *
 * @param name the file as diagnostics name it
 * @param offset how many descriptions the files before it hold
 * @param diagnostics what could not be read
 */
public record TraceFile(
    String name,
    int offset,
    List<TracedDescription> descriptions,
    List<Call> calls,
    List<Diagnostic> diagnostics) {
  /** Takes a whole trace. */
  public static TraceFile of(String file, int offset, Result<Trace> read) {
    return new TraceFile(
        InputFiles.nameOf(file),
        offset,
        read.value().descriptions(),
        read.value().calls(),
        read.diagnostics());
  }

  /** Returns some of the calls, and only their descriptions. */
  public TraceFile only(Predicate<Call> wanted) {
    List<Call> kept = calls.stream().filter(wanted).toList();
    Set<TracedDescription> shown =
        kept.stream()
            .flatMap(call -> call.messages().stream())
            .map(TracedMessage::description)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return new TraceFile(
        name, offset, descriptions.stream().filter(shown::contains).toList(), kept, diagnostics);
  }

  /**
   * Returns the call that holds the description of a FILE#N argument, or all calls if it has no
   * number.
   */
  public TraceFile namedBy(InputFiles.Argument argument) {
    if (argument.number() == 0) {
      return this;
    }
    TracedDescription named = InputFiles.description(descriptions, argument);
    return only(
        call -> call.messages().stream().anyMatch(message -> named.equals(message.description())));
  }

  /** Returns a description's number among those of all the files. */
  public int number(TracedDescription description) {
    return offset + description.number();
  }
}
