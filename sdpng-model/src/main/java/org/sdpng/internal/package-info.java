/** The collector of diagnostics that sdpng's modules share. It is no part of the API. */
@NullMarked
package org.sdpng.internal;

import org.jspecify.annotations.NullMarked;
