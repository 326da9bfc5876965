/**
 * SDPng documents: reading, writing and validation. The way in and out leads through the generated
 * classes of {@code org.sdpng.jaxb}, and no document can make this package open a file or a URL.
 */
@NullMarked
package org.sdpng.xml;

import org.jspecify.annotations.NullMarked;
