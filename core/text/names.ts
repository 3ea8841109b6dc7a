/** The names in an attribute, which spaces or commas separate. */
export const namesIn = (list: string | null): string[] => list?.match(/[^\s,]+/g) ?? [];
