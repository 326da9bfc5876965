/**
 * Makes offers and answers from a local description (RFC 3264, draft section 5.3), on top of the
 * matching engine and the transport rules. It is no part of the API.
 */
@NullMarked
package org.sdpng.negotiation.offeranswer;

import org.jspecify.annotations.NullMarked;
