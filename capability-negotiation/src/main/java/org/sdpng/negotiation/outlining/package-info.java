/**
 * Turns the tables that collapsing, answering and selection make into an explanation for programs,
 * with every alternative, and an outline for people. Not exported.
 */
@NullMarked
package org.sdpng.negotiation.outlining;

import org.jspecify.annotations.NullMarked;
