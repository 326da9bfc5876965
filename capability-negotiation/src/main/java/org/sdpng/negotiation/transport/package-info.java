/**
 * The offer/answer rules of transport attributes, one small class for each family. A rule says when
 * a stream must be refused, what the answer states, and what a received answer may state. It is no
 * part of the API.
 */
@NullMarked
package org.sdpng.negotiation.transport;

import org.jspecify.annotations.NullMarked;
