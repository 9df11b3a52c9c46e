/** Internal: which words were meant, going by spelling, sound and the check words. */
@NullMarked
package dev.wordprint.repair;

import org.jspecify.annotations.NullMarked;
