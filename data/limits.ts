/** The most rows that are held in memory, whether given, read from a file, nested or exported. */
export const MAX_ROWS = 5_000_000;
