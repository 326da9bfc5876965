/**
 * Judges paired calls: each answer against its offer, each description against the last, and what
 * was agreed against the RTP that flowed. Where the input cannot tell, it says so and blames no
 * one.
 */
@NullMarked
package org.sdpng.calls.diagnosis;

import org.jspecify.annotations.NullMarked;
