/**
 * The two-way translation between SDP and SDPng. A description alone gives canonical SDP lines. Its
 * layout part records how the source differed from those lines, so the round trip is exact and the
 * description is still the only holder of values.
 */
@NullMarked
package org.sdpng.bridge;

import org.jspecify.annotations.NullMarked;
