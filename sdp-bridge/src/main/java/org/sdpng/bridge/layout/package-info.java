/**
 * Records how a source differs from its canonical lines, and arranges lines that way again. What is
 * written here is a stored format. It is no part of the API.
 */
@NullMarked
package org.sdpng.bridge.layout;

import org.jspecify.annotations.NullMarked;
