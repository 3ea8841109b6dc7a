const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;

/** Whether a text has Hebrew, Arabic or like letters. Only then is it worth the slower layout that finds its direction. */
export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);
