package org.sdpng.sdp.syntax;

import javax.xml.namespace.QName;

/**
 * One known attribute: its name in SDP, its element in SDPng, and the grammar of its value.
 *
 * @param flag whether the name alone is a whole attribute, as in {@code a=rtcp-mux}
 * @param perFormat whether a format, or a star for all, stands before what the grammar reads
 */
public record AttributeSyntax(
    String name, QName element, Grammar grammar, boolean flag, boolean perFormat) {}
