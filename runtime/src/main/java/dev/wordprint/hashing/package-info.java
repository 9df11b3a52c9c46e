/** Internal: reading files and directories into UnixFS trees, on several threads. */
@NullMarked
package dev.wordprint.hashing;

import org.jspecify.annotations.NullMarked;
