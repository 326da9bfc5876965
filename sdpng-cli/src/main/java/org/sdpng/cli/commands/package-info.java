/**
 * One class for each command, and the options that several share. A command reads its arguments,
 * calls a library and picks an exit status; it holds no protocol logic.
 */
@NullMarked
package org.sdpng.cli.commands;

import org.jspecify.annotations.NullMarked;
