/** Internal: running a decoder, and finding out what went wrong. */
@NullMarked
package dev.wordprint.decoding;

import org.jspecify.annotations.NullMarked;
