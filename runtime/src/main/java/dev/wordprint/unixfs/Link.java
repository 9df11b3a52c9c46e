package dev.wordprint.unixfs;

/**
 * A node, as its parent refers to it.
 *
 * @param dagSize the bytes of its block and of all below it, dag-pb's Tsize
 * @param fileSize the bytes of file content that it stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Link(byte[] cid, long dagSize, long fileSize) {}
