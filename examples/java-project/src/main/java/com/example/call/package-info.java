/** An example of a program that depends on sdpng. */
@NullMarked
package com.example.call;

import org.jspecify.annotations.NullMarked;
