/**
 * A description as offer/answer sees it: streams with a direction, an endpoint and perhaps a
 * bundle, and the constraints on them. It is no part of the API.
 */
@NullMarked
package org.sdpng.negotiation.streams;

import org.jspecify.annotations.NullMarked;
