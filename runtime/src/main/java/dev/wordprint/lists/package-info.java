/** Internal: the bundled tables. */
@NullMarked
package dev.wordprint.lists;

import org.jspecify.annotations.NullMarked;
