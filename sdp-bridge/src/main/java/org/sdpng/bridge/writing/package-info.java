/**
 * Turns the resolved view into canonical SDP lines, and names whatever has no SDP form. It is no
 * part of the API.
 */
@NullMarked
package org.sdpng.bridge.writing;

import org.jspecify.annotations.NullMarked;
