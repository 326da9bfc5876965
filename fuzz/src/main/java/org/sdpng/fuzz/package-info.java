/**
 * Jazzer targets. Each lets only {@link org.sdpng.SdpngException} pass, and throws {@link
 * AssertionError} when a promise is broken.
 */
@NullMarked
package org.sdpng.fuzz;

import org.jspecify.annotations.NullMarked;
