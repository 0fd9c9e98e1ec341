import type { InputError } from '../../input-error';
import { decodeText } from '../../text';
import { cutOff, damaged } from '../errors';

const [LINE_FEED, RETURN, SPACE, HASH, PLUS, COMMA, MINUS, POINT, SLASH, ZERO, BACKSLASH] = Array.from(
  '\n\r #+,-./0\\',
  (character) => character.charCodeAt(0),
);
const PROGRESS_BYTES = 1 << 20;
const LONGEST_WORD_BYTES = 200;
const LONGEST_NAME_BYTES = 1000;
const MOST_NUMBERS_ON_LINE = 4;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** How C libraries on Unix and Windows print what is not a number. */
const NOT_A_NUMBER = /^[-+]?(nan|inf|1[.,]#|\u221e)/i;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Reads words and numbers straight from the bytes of a text, so that a large scan never becomes a string. */
export class Scanner {
  at = 0;
  private nextReportAt = PROGRESS_BYTES;

  constructor(
    readonly bytes: Uint8Array,
    private readonly onProgress?: (fraction: number) => void,
  ) {}

  /** Moves to the next word on this line, if there is one before its end or a comment. */
  hasWordOnLine(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte === LINE_FEED || byte === RETURN || byte === HASH) return false;
      if (byte === BACKSLASH && isLineEnd(bytes[this.at + 1])) {
        this.at += bytes[this.at + 1] === RETURN && bytes[this.at + 2] === LINE_FEED ? 2 : 1;
      } else if (byte > SPACE) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next word on any line. */
  hasWord(): boolean {
    while (!this.hasWordOnLine()) {
      if (this.at >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && !isLineEnd(bytes[at])) at++;
    this.at = at + 1;
    if (at < this.nextReportAt) return;
    this.nextReportAt = at + PROGRESS_BYTES;
    this.onProgress?.(at / bytes.length);
  }

  /** Steps over the next word if it is this one, in either case. */
  takeKeyword(keyword: string): boolean {
    const { bytes, at } = this;
    for (let letter = 0; letter < keyword.length; letter++) {
      if ((bytes[at + letter] | SPACE) !== (keyword.charCodeAt(letter) | SPACE)) return false;
    }
    if (bytes[at + keyword.length] > SPACE) return false;
    this.at += keyword.length;
    return true;
  }

  word(): string {
    const start = this.at;
    this.skipWord();
    return this.textFrom(start);
  }

  restOfLine(): string {
    const start = this.at;
    while (this.hasWordOnLine()) this.skipWord();
    return this.textFrom(start).trim();
  }

  /** The rest of the line as the name of a file or a material, in which only a # that starts a later word is a comment. */
  nameOnLine(): string {
    const start = this.at;
    while (this.at < this.bytes.length && !isLineEnd(this.bytes[this.at])) this.at++;
    return decodeText(this.bytes.subarray(start, Math.min(this.at, start + LONGEST_NAME_BYTES)))
      .trim()
      .replace(/\s+#.*/, '');
  }

  /** The numbers that come next on this line, up to anything that is not one. */
  numbersOnLine(): number[] {
    const numbers: number[] = [];
    while (numbers.length < MOST_NUMBERS_ON_LINE && this.hasWordOnLine()) {
      const number = this.number(true);
      if (Number.isNaN(number)) break;
      numbers.push(number);
    }
    return numbers;
  }

  /** The next word as a number, with a decimal point or a decimal comma. */
  number(isLenient = false): number {
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const start = at;
    let [value, decimals] = [0, 0];
    for (; isDigit(bytes[at]); at++) value = 10 * value + (bytes[at] - ZERO);
    const hasDigits = at > start;
    if (bytes[at] === POINT || bytes[at] === COMMA) {
      for (at++; isDigit(bytes[at]); at++, decimals++) value = 10 * value + (bytes[at] - ZERO);
    }
    if (!hasDigits || bytes[at] > SPACE || decimals >= POWERS_OF_TEN.length)
      return this.unusualNumber(isLenient);
    this.at = at;
    return (sign * value) / POWERS_OF_TEN[decimals];
  }

  /** The whole number that starts the next word, as in "12" and "12/4/7". */
  leadingInteger(): number {
    const { bytes } = this;
    const start = this.at;
    const sign = bytes[start] === MINUS ? -1 : 1;
    const firstDigit = sign < 0 || bytes[start] === PLUS ? start + 1 : start;
    let [at, value] = [firstDigit, 0];
    for (; isDigit(bytes[at]); at++) value = 10 * value + (bytes[at] - ZERO);
    if (at === firstDigit || (bytes[at] > SPACE && bytes[at] !== SLASH && bytes[at] !== HASH)) {
      throw this.error(`has ${JSON.stringify(this.word())} where the number of a vertex should be`);
    }
    this.at = at;
    this.skipWord();
    return sign * value;
  }

  /** The 4 of the "12/4/7" that starts at `from`, or 0 if there is none. */
  secondIntegerAt(from: number): number {
    const { bytes } = this;
    let at = from;
    while (bytes[at] > SPACE && bytes[at] !== SLASH) at++;
    if (bytes[at++] !== SLASH) return 0;
    const sign = bytes[at] === MINUS ? -1 : 1;
    let value = 0;
    for (at += Number(sign < 0); isDigit(bytes[at]); at++) value = 10 * value + (bytes[at] - ZERO);
    return sign * value;
  }

  /** Counted only when an error needs it. */
  lineNumber(): number {
    let line = 1;
    for (let at = 0; at < this.at && at < this.bytes.length; at++) {
      if (this.bytes[at] === LINE_FEED || (this.bytes[at] === RETURN && this.bytes[at + 1] !== LINE_FEED))
        line++;
    }
    return line;
  }

  /** A fault in the very last word means that the file was cut off. */
  error(fault: string): InputError {
    const detail = `line ${this.lineNumber()} ${fault}`;
    return this.hasWord() ? damaged(detail) : cutOff(detail);
  }

  private unusualNumber(isLenient: boolean): number {
    const word = this.word();
    if (NOT_A_NUMBER.test(word)) return NaN;
    const plain = word
      .replace(/#.*|[,;]$/, '')
      .replace(',', '.')
      .replaceAll('\u2212', '-');
    if (NUMBER.test(plain)) return Number(plain);
    if (isLenient) return NaN;
    throw this.error(`has ${JSON.stringify(word)} where a number should be`);
  }

  private skipWord(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] > SPACE && !(bytes[at] === BACKSLASH && isLineEnd(bytes[at + 1]))) at++;
    this.at = at;
  }

  private textFrom(start: number): string {
    return decodeText(this.bytes.subarray(start, Math.min(this.at, start + LONGEST_WORD_BYTES)));
  }
}

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
export const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;
