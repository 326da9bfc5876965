/**
 * Finds messages and descriptions in text, as a stream. There is no parser for any one program.
 * Lines pass through stages that each undo one thing that logs do to them, and a scanner then
 * learns from the first lines of a description what stands before and after the rest.
 */
@NullMarked
package org.sdpng.calls.log;

import org.jspecify.annotations.NullMarked;
