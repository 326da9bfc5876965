/**
 * Reads captures and logs. {@link org.sdpng.calls.TraceReader} takes an input through each stage:
 * messages and bare descriptions, calls, exchanges, findings.
 */
@NullMarked
package org.sdpng.calls;

import org.jspecify.annotations.NullMarked;
