/**
 * Classic SDP (RFC 8866): read, check, edit and write. A {@link org.sdpng.sdp.SessionDescription}
 * keeps the bytes that it was read from, so whatever is not edited is written back unchanged.
 * Nothing here loads XML classes or looks a name up.
 */
@NullMarked
package org.sdpng.sdp;

import org.jspecify.annotations.NullMarked;
