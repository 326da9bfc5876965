/**
 * The immutable model of an SDPng description: capabilities, definitions, components, constraints
 * and info parts. Every format is read into it and every operation is a function on it. Start at
 * {@link org.sdpng.model.Description}.
 */
@NullMarked
package org.sdpng.model;

import org.jspecify.annotations.NullMarked;
