/**
 * What the parameters of a payload format mean when two parties meet. Each codec whose parameters
 * say more than the four value types can has one {@link org.sdpng.negotiation.format.FormatRule},
 * and users can pass in their own.
 */
@NullMarked
package org.sdpng.negotiation.format;

import org.jspecify.annotations.NullMarked;
