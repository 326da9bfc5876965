/**
 * Sorts messages and bare descriptions into calls, and pairs each offer with its answer: by RFC
 * 6337 where there are SIP headers, and else by what the log says.
 */
@NullMarked
package org.sdpng.calls.pairing;

import org.jspecify.annotations.NullMarked;
