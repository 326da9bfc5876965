/**
 * SDP below the level of meaning: bytes split into lines, and the one table of attribute grammars
 * that both the typed API and the bridge use. Not exported.
 */
@NullMarked
package org.sdpng.sdp.syntax;

import org.jspecify.annotations.NullMarked;
