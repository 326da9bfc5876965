/**
 * What every part of sdpng shares: one diagnostic type, one result type, one exception family and
 * one set of limits.
 */
@NullMarked
package org.sdpng;

import org.jspecify.annotations.NullMarked;
