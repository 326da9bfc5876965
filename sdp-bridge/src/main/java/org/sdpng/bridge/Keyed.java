package org.sdpng.bridge;

import org.sdpng.model.Feature;

/** The feature that a line became, and the line's key in the layout. */
record Keyed(String key, Feature feature) {}
