/**
 * The standard streams, and files that are read within the limits and written whole or not at all.
 */
@NullMarked
package org.sdpng.cli.files;

import org.jspecify.annotations.NullMarked;
