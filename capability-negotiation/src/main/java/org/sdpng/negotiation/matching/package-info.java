/**
 * The engine under collapsing, answering and selection: it sorts features into negotiable terms and
 * parameters, finds what two alternatives have in common, and names what keeps them apart. It is no
 * part of the API.
 */
@NullMarked
package org.sdpng.negotiation.matching;

import org.jspecify.annotations.NullMarked;
