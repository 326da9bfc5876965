/**
 * Why each format was accepted or refused, as data. One {@link
 * org.sdpng.negotiation.explanation.Explanation} serves collapsing, answering and selection, and an
 * {@link org.sdpng.negotiation.explanation.Outline} is its short form for a person.
 */
@NullMarked
package org.sdpng.negotiation.explanation;

import org.jspecify.annotations.NullMarked;
