/** Spells bytes and CIDs as words. Start at {@link WordCodecs} or {@link CidWords}. */
@NullMarked
package dev.wordprint;

import org.jspecify.annotations.NullMarked;
