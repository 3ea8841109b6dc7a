import jsep from 'jsep';

export interface ObjectExpression {
  readonly type: 'ObjectExpression';
  readonly entries: readonly (readonly [key: string, value: Syntax])[];
}

export type Syntax = jsep.Expression | ObjectExpression;

/** What is used of jsep's parser class, which its typings leave out. */
interface BaseParser {
  index: number;
  readonly char: string;
  parse(): Syntax;
  gobbleSpaces(): void;
  gobbleToken(): Syntax | false;
  gobbleExpression(): Syntax | false;
  gobbleTokenProperty(node: Syntax): Syntax;
  gobbleIdentifier(): jsep.Identifier;
  gobbleStringLiteral(): jsep.Literal;
  gobbleArguments(closer: number): Syntax[];
  throwError(message: string): never;
}

const { Jsep } = jsep as unknown as { Jsep: new (source: string) => BaseParser };

/** Adds objects. It is a subclass because a plugin would change jsep for the application too. */
class Parser extends Jsep {
  override gobbleToken(): Syntax | false {
    if (!this.#skip('{')) return super.gobbleToken();
    const entries = this.#gobbleUntil('}', () => this.#gobbleEntry());
    return this.gobbleTokenProperty({ type: 'ObjectExpression', entries });
  }

  /** jsep's own would take `[1 2]` and `[1, , 2]`. */
  override gobbleArguments(closer: number): Syntax[] {
    return this.#gobbleUntil(String.fromCharCode(closer), () => this.#gobbleValue());
  }

  /** Moves past `mark` if that comes next. */
  #skip(mark: string): boolean {
    this.gobbleSpaces();
    if (this.char !== mark) return false;
    this.index++;
    return true;
  }

  #gobbleUntil<Item>(closer: string, gobbleItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#skip(closer)) {
      items.push(gobbleItem());
      if (!this.#skip(',') && this.char !== closer) this.throwError(`Expected a comma or ${closer}`);
    }
    return items;
  }

  #gobbleValue(): Syntax {
    return this.gobbleExpression() || this.throwError('Expected a value');
  }

  #gobbleEntry(): [string, Syntax] {
    const key = /['"]/.test(this.char) ? String(this.gobbleStringLiteral().value) : this.gobbleIdentifier().name;
    if (key === '__proto__') this.throwError('The key __proto__ is not allowed');
    if (!this.#skip(':')) this.throwError('Expected :');
    return [key, this.#gobbleValue()];
  }
}

/** The syntax tree of a text. Throws if it has none. */
export const parseSyntax = (source: string): Syntax => new Parser(source).parse();
