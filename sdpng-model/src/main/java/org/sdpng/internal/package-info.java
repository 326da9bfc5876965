/** Tools that sdpng's modules share. They are no part of the API. */
@NullMarked
package org.sdpng.internal;

import org.jspecify.annotations.NullMarked;
