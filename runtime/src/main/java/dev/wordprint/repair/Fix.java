package dev.wordprint.repair;

import java.util.List;

/**
 * Edits after which a phrase decodes, and what it then spells.
 *
 * @param confirmed false if the edit only rewrites the checksum to suit the data
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Fix(byte[] data, List<Edit> edits, boolean confirmed) {}
