/** Internal: the blocks of files and directories, after the UnixFS specification and IPIP-499. */
@NullMarked
package dev.wordprint.unixfs;

import org.jspecify.annotations.NullMarked;
