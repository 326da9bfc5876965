/**
 * Collapses any number of descriptions (draft section 5.4): pairs their components, folds their
 * alternatives, writes the result and explains it. It is no part of the API.
 */
@NullMarked
package org.sdpng.negotiation.collapsing;

import org.jspecify.annotations.NullMarked;
