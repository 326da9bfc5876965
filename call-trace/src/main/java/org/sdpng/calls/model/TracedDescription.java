package org.sdpng.calls.model;

import org.sdpng.input.Input;

/**
 * One description in a capture or a log. The same text again in the same call is the same
 * description. Immutable and thread-safe.
 *
 * @param number its place among the descriptions, from 1, in order of appearance
 * @param location where it first appears
 * @param input its bytes, keys included, for a bridge or a validator to read
 */
public record TracedDescription(int number, Location location, Input input) {}
