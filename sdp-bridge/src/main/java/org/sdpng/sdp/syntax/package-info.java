/**
 * SDP below the level of meaning: bytes split into lines, and lines into fields, for both the typed
 * API and the bridge. Not exported.
 */
@NullMarked
package org.sdpng.sdp.syntax;

import org.jspecify.annotations.NullMarked;
