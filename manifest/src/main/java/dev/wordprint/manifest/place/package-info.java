/** Finding every file that may stand for an entry. */
@NullMarked
package dev.wordprint.manifest.place;

import org.jspecify.annotations.NullMarked;
