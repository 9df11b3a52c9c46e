/** Internal: between bytes and word numbers, one class for each scheme. */
@NullMarked
package dev.wordprint.scheme;

import org.jspecify.annotations.NullMarked;
