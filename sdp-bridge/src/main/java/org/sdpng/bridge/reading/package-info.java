/**
 * Turns the lines of SDP into the resolved view, and notes what each line became. It is no part of
 * the API.
 */
@NullMarked
package org.sdpng.bridge.reading;

import org.jspecify.annotations.NullMarked;
