package org.sdpng.negotiation.offeranswer;

/**
 * The choices that RFC 3264 leaves to an endpoint.
 *
 * @param single whether an answer keeps only one codec and its helpers
 * @param localOrder whether an answer lists formats in the local order instead of the offer's
 * @param hold whether the endpoint has the call on hold
 */
public record Policy(boolean single, boolean localOrder, boolean hold) {}
