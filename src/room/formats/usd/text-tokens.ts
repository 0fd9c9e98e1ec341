import type { InputError } from '../../input-error';
import { cutOff, damaged } from '../errors';

const BLANK = /\s+|#.*|\/\/.*|\/\*[^]*?\*\//y;
const NUMBER = String.raw`[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf|nan)(?![\w:.])|\d+(?=:)`;

const TOKENS = {
  number: new RegExp(NUMBER, 'iy'),
  word: /[\p{L}_][\p{L}\p{M}\p{N}_:.]*(?:\[\])?/uy,
  string: /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/y,
  asset: /@@@.*?@@@|@[^@\r\n]*@/y,
  path: /<[^<>\r\n]*>/y,
};

/** Steps through the text of a USD file. */
export class Tokens {
  private at = 0;

  constructor(private readonly text: string) {}

  /** The next character that counts, or nothing at the end. */
  peek(): string {
    for (;;) {
      const code = this.text.charCodeAt(this.at);
      // Most of a scan is digits and commas, for which this is much quicker than the pattern.
      if ((code >= 48 && code <= 57) || code === 44) break;
      BLANK.lastIndex = this.at;
      if (!BLANK.test(this.text)) break;
      this.at = BLANK.lastIndex;
    }
    return this.text.charAt(this.at);
  }

  takeMark(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  expectMark(mark: string): void {
    if (!this.takeMark(mark)) throw this.error(`"${mark}"`);
  }

  /** The next token if it is of this kind, without any quotes or brackets round it. */
  take(kind: keyof typeof TOKENS): string | undefined {
    this.peek();
    const pattern = TOKENS[kind];
    pattern.lastIndex = this.at;
    const token = pattern.exec(this.text)?.[0];
    if (token === undefined) return undefined;
    this.at += token.length;
    if (kind === 'number' || kind === 'word') return token;
    const marks = token.length >= 6 && /^(["'@])\1\1/.test(token) ? 3 : 1;
    return token.slice(marks, -marks);
  }

  expect(kind: keyof typeof TOKENS): string {
    const token = this.take(kind);
    if (token === undefined) throw this.error(`a ${kind}`);
    return token;
  }

  /** Whether numbers come next, after any opening brackets. */
  startsNumbers(): boolean {
    const start = this.at;
    this.takeMark('[');
    if (this.takeMark('(')) this.takeMark('(');
    const isNumber = this.take('number') !== undefined;
    this.at = start;
    return isNumber;
  }

  error(wanted: string): InputError {
    const line = this.text.slice(0, this.at).split(/\r\n?|\n/).length;
    const isOnLastLine =
      !/[\r\n]\s*\S/.test(this.text.slice(this.at)) && !/}\s*$/.test(this.text.slice(this.at));
    return isOnLastLine ? cutOff(`it stops short on line ${line}`) : damaged(`line ${line} lacks ${wanted}`);
  }
}
