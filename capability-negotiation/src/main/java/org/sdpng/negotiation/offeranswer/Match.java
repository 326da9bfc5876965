package org.sdpng.negotiation.offeranswer;

import org.sdpng.negotiation.matching.Choice;

/**
 * An offered alternative that a local one can serve.
 *
 * @param offered the offered alternative
 * @param local the local one
 * @param common what the two have in common, with the offer's names and our parameters
 */
record Match(Choice offered, Choice local, Choice common) {}
