/**
 * Chains of XSLT 3.0 steps over descriptions. Start at {@link org.sdpng.pipeline.Pipeline}. The
 * stylesheets that ship are resources in this package's {@code stylesheets} folder.
 */
@NullMarked
package org.sdpng.pipeline;

import org.jspecify.annotations.NullMarked;
