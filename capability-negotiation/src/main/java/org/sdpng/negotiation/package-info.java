/**
 * Negotiation on the SDPng model, with a reason for every refusal. {@link
 * org.sdpng.negotiation.Collapser} finds what any number of parties have in common, {@link
 * org.sdpng.negotiation.Negotiator} makes the offers and answers of a call, {@link
 * org.sdpng.negotiation.AnswerChecker} checks an exchange, and {@link
 * org.sdpng.negotiation.Selector} picks from an announcement.
 */
@NullMarked
package org.sdpng.negotiation;

import org.jspecify.annotations.NullMarked;
