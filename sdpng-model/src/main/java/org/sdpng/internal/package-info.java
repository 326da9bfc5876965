/**
 * What sdpng's modules share and users need not call: the diagnostics collector, the names of the
 * standard packages' elements and the static payload types. It is no part of the API.
 */
@NullMarked
package org.sdpng.internal;

import org.jspecify.annotations.NullMarked;
