/** The freeboard command: its subcommands and flags. */
@NullMarked
package org.freeboard.cli;

import org.jspecify.annotations.NullMarked;
