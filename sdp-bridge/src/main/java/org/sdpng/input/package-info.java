/**
 * Input as people hold it: tells SDP from SDPng by content, and takes a description out of the
 * message, JSON, log line or paste around it.
 */
@NullMarked
package org.sdpng.input;

import org.jspecify.annotations.NullMarked;
