/**
 * Negotiation on the SDPng model. {@link org.sdpng.negotiation.Collapser} finds what any number of
 * parties have in common. Every refusal has a reason.
 */
@NullMarked
package org.sdpng.negotiation;

import org.jspecify.annotations.NullMarked;
