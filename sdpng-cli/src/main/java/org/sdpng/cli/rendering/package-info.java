/**
 * Results as text, JSON and HTML. Whatever came from an input is escaped here for where it is
 * shown.
 */
@NullMarked
package org.sdpng.cli.rendering;

import org.jspecify.annotations.NullMarked;
