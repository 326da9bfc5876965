/**
 * What an exchange has agreed, in the terms of a media engine: see {@link
 * org.sdpng.negotiation.media.AgreedStream}. The interfaces are not for users to implement, and may
 * gain methods.
 */
@NullMarked
package org.sdpng.negotiation.media;

import org.jspecify.annotations.NullMarked;
