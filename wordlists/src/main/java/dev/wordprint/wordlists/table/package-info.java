/** Internal: the layout of a compiled table. */
@NullMarked
package dev.wordprint.wordlists.table;

import org.jspecify.annotations.NullMarked;
