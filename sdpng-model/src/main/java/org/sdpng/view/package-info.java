/**
 * A description with its references followed and inheritance applied: a session of streams, each
 * with alternatives that hold a format and a transport. The bridge, the negotiator and the reports
 * all work on it. It is no part of the API.
 */
@NullMarked
package org.sdpng.view;

import org.jspecify.annotations.NullMarked;
