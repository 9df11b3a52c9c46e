/** Internal: between text and word numbers, for every scheme. */
@NullMarked
package dev.wordprint.text;

import org.jspecify.annotations.NullMarked;
