/**
 * What a parse has already found, for the module's other packages, so that they neither copy nor
 * scan a description again. Not exported.
 */
@NullMarked
package org.sdpng.sdp.access;

import org.jspecify.annotations.NullMarked;
