/** Internal: what makes a list sound, and fit for a scheme. */
@NullMarked
package dev.wordprint.wordlists.checks;

import org.jspecify.annotations.NullMarked;
