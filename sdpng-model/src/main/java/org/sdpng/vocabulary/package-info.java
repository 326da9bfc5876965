/**
 * Each fact about SDP, stated once: the table of attributes, directions, addresses, protocols, the
 * roles of formats, and when a stream is disabled. Every other package asks here. It is no part of
 * the API.
 */
@NullMarked
package org.sdpng.vocabulary;

import org.jspecify.annotations.NullMarked;
