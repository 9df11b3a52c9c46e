/**
 * Internal: what all commands share: arguments, input, output, dialogue, errors and exit statuses.
 */
@NullMarked
package dev.wordprint.cli.terminal;

import org.jspecify.annotations.NullMarked;
