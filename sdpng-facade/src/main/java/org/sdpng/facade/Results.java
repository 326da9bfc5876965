package org.sdpng.facade;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sdpng.Diagnostic;
import org.sdpng.LimitException;
import org.sdpng.Result;
import org.sdpng.SdpngException;

/** Chains operations so that no warning is lost on the way. */
final class Results {
  /** An operation that may read a file. */
  interface Operation<T, E extends Exception> {
    Result<T> run() throws E;
  }

  private Results() {}

  static <T, U> Result<U> then(Result<T> first, Function<T, Result<U>> next) {
    Result<U> second = next.apply(first.value());
    return new Result<>(
        second.value(),
        Stream.concat(first.diagnostics().stream(), second.diagnostics().stream()).toList());
  }

  static <T> Result<List<T>> all(List<Result<T>> results) {
    return new Result<>(
        results.stream().map(Result::value).toList(),
        results.stream().flatMap(result -> result.diagnostics().stream()).toList());
  }

  /** Runs an operation on one of several inputs, and names that input in whatever it reports. */
  static <T, E extends Exception> Result<T> about(String input, Operation<T, E> operation)
      throws E {
    try {
      Result<T> result = operation.run();
      return new Result<>(result.value(), about(input, result.diagnostics()));
    } catch (LimitException refused) {
      throw refused;
    } catch (SdpngException refused) {
      throw new SdpngException(about(input, refused.diagnostics()));
    }
  }

  private static List<Diagnostic> about(String input, List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            found ->
                new Diagnostic(
                    found.severity(),
                    found.code(),
                    input + ": " + found.message(),
                    found.line(),
                    found.column()))
        .toList();
  }
}
