/**
 * What the readers of captures and logs hand on: messages and bare descriptions, with their places
 * and routes. It also has the syntax that SIP, RTSP and HTTP share.
 */
@NullMarked
package org.sdpng.calls.message;

import org.jspecify.annotations.NullMarked;
