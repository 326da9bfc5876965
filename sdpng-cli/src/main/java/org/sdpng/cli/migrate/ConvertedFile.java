package org.sdpng.cli.migrate;

import java.util.List;
import java.util.Map;
import org.sdpng.Diagnostic;

/**
 * The results of one source file.
 *
 * @param results by the numbers of their descriptions; the only description of a file has 0
 * @param wrapped whether a message, log or capture stood around the descriptions
 * @param diagnostics warnings, and an error for each description of a log that has no result
 */
record ConvertedFile(Map<Integer, byte[]> results, boolean wrapped, List<Diagnostic> diagnostics) {
  boolean isNumbered() {
    return !results.containsKey(0);
  }
}
