/**
 * Internal: the commands that stand in for bytewords, sixword and cat2text, with the flags and
 * output of those.
 */
@NullMarked
package dev.wordprint.cli.standins;

import org.jspecify.annotations.NullMarked;
