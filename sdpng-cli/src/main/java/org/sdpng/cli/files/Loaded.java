package org.sdpng.cli.files;

import org.sdpng.input.Format;
import org.sdpng.model.Description;

/**
 * A description that was read from a FILE argument.
 *
 * @param name the file as diagnostics name it
 */
public record Loaded(String name, Format format, Description description) {}
