/**
 * What a capture or a log was found to hold: descriptions, messages, calls, exchanges and findings.
 * All are immutable values. Only a description's own bytes hold keys or passwords.
 */
@NullMarked
package org.sdpng.calls.model;

import org.jspecify.annotations.NullMarked;
