/** The subcommands. They need no display, and call the same code as the window. */
@NullMarked
package uturn.cli;

import org.jspecify.annotations.NullMarked;
