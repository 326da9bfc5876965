package org.sdpng.bridge.reading;

import org.sdpng.model.Feature;

/** The feature that a line became, and the line's key in the layout. */
record KeyedFeature(String key, Feature feature) {}
