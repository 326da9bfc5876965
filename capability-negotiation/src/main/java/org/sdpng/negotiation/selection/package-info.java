/**
 * Picks what a receiver can play from an announcement (draft sections 5.1 and 5.2). It is no part
 * of the API.
 */
@NullMarked
package org.sdpng.negotiation.selection;

import org.jspecify.annotations.NullMarked;
