/**
 * The work of {@code migrate}: walking a tree on all cores in bounded memory, checking each result
 * and writing it safely.
 */
@NullMarked
package org.sdpng.cli.migrate;

import org.jspecify.annotations.NullMarked;
