/** Rewrites the ids in the text of an expression, and leaves all else as it is written. */
import { splitAtHoles } from '../../actions/expressions/holes.js';

type Rename = (id: string) => string;

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w$\u0080-\uffff]+|\S/g;
const LIST_FUNCTION = /^(sum|min|max|count|map)$/;

/** Members, keys and functions are no ids; nor is `item` where it stands for the item of a list. */
export function renameInExpression(source: string, rename: Rename): string {
  const tokens = source.match(TOKEN) ?? [];
  const brackets: { takesList: boolean; bindsItem: boolean }[] = [];
  let index = -1;
  return source.replace(TOKEN, (token) => {
    index++;
    const [before = '', after = ''] = [tokens[index - 1], tokens[index + 1]];
    const innermost = brackets.at(-1);
    if (/^[([{]$/.test(token))
      brackets.push({ takesList: token === '(' && LIST_FUNCTION.test(before), bindsItem: false });
    else if (/^[)\]}]$/.test(token)) brackets.pop();
    else if (token === ',' && innermost?.takesList) innermost.bindsItem = true;
    const isKey = after === ':' && (before === '{' || before === ',');
    const isItem = token === 'item' && brackets.some(({ bindsItem }) => bindsItem);
    const isName = /^[a-z_$\u0080-\uffff]/i.test(token) && before !== '.' && after !== '(';
    return isName && !isKey && !isItem ? rename(token) : token;
  });
}

/** The same for each `{…}` of a text or an address. */
export function renameInTemplate(source: string, rename: Rename): string {
  return splitAtHoles(source)
    .map((part, index) => (index % 2 ? `{${renameInExpression(part, rename)}}` : part))
    .join('');
}
