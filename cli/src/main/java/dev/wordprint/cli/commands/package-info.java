/** Internal: Wordprint's own subcommands, and their options. */
@NullMarked
package dev.wordprint.cli.commands;

import org.jspecify.annotations.NullMarked;
