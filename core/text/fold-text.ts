/** Text in the form in which searches compare it: lower case, with no accents, and with plain forms of wide letters. */
export function foldText(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\u0300-\u036f]/g, '');
}
