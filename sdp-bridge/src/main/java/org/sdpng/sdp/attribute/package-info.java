/**
 * SDP attributes as Java values. {@link org.sdpng.sdp.attribute.Attributes} lists the known ones;
 * each is read and written by the same grammar that gives its SDPng element.
 */
@NullMarked
package org.sdpng.sdp.attribute;

import org.jspecify.annotations.NullMarked;
