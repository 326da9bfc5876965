/**
 * What the generated accessors call: a view of one feature's elements, and the conversions between
 * text and Java values. Not exported.
 */
@NullMarked
package org.sdpng.jaxb.support;

import org.jspecify.annotations.NullMarked;
