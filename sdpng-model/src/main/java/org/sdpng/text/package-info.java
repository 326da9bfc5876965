/** Words, printable text and maps of text. It depends on nothing, and is not part of the API. */
@NullMarked
package org.sdpng.text;

import org.jspecify.annotations.NullMarked;
