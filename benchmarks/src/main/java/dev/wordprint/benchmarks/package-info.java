/** Measures Wordprint against yardsticks, as ratios within one run. */
@NullMarked
package dev.wordprint.benchmarks;

import org.jspecify.annotations.NullMarked;
