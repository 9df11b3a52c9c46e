/** Internal: reading list files as people save them. */
@NullMarked
package dev.wordprint.wordlists.reading;

import org.jspecify.annotations.NullMarked;
