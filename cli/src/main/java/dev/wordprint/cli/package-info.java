/** Internal: the words command. Its flags, output and exit codes are the public part. */
@NullMarked
package dev.wordprint.cli;

import org.jspecify.annotations.NullMarked;
