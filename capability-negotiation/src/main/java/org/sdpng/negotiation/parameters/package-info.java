/** What the standard format rules know beyond the public interface. It is no part of the API. */
@NullMarked
package org.sdpng.negotiation.parameters;

import org.jspecify.annotations.NullMarked;
