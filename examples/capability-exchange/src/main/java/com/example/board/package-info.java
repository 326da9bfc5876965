/** Uses the classes that the build generates from whiteboard.xsd. */
@NullMarked
package com.example.board;

import org.jspecify.annotations.NullMarked;
