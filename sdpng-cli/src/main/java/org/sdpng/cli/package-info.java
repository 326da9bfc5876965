/**
 * The {@code sdpng} command: arguments, files and printing. What it does to descriptions is done by
 * the libraries.
 */
@NullMarked
package org.sdpng.cli;

import org.jspecify.annotations.NullMarked;
