/**
 * The offer/answer rules, one class for each subject. A rule makes its share of an offer and of an
 * answer, keeps to what the call has agreed, and checks a received answer. It is no part of the
 * API.
 */
@NullMarked
package org.sdpng.negotiation.rules;

import org.jspecify.annotations.NullMarked;
