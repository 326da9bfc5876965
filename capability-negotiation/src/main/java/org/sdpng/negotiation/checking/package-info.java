/**
 * Holds a received answer to the rules, and works out what the exchange has agreed. It is no part
 * of the API.
 */
@NullMarked
package org.sdpng.negotiation.checking;

import org.jspecify.annotations.NullMarked;
