/**
 * What a description means, whichever format it came in: {@link org.sdpng.report.Inspector}
 * explains one, and {@link org.sdpng.report.Comparer} finds where two differ. Neither shows a key.
 */
@NullMarked
package org.sdpng.report;

import org.jspecify.annotations.NullMarked;
