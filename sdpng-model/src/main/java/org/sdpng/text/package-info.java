/** Rules for characters that the other packages share. Exported only to sdpng's own modules. */
@NullMarked
package org.sdpng.text;

import org.jspecify.annotations.NullMarked;
