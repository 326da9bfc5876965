/**
 * Measures sdpng beside JAIN SDP, and how it grows, starts and shares threads. {@code
 * benchmarks/run} is the way in.
 */
@NullMarked
package org.sdpng.benchmarks;

import org.jspecify.annotations.NullMarked;
