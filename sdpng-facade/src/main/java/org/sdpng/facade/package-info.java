/** One entry class for the common jobs. It hands each to the library that does it. */
@NullMarked
package org.sdpng.facade;

import org.jspecify.annotations.NullMarked;
