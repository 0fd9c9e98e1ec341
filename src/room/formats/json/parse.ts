import { parse, printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { InputError } from '../../input-error';
import { decodeText } from '../../text';
import { cutOff, damaged } from '../errors';
import { checkFileSize, LIMITS } from '../limits';

/** Python and .NET write these, though JSON has no such words. */
const NOT_A_NUMBER = /-?\b(NaN|Infinity)(?=\s*[,\]}])/g;
const LENIENT = { allowTrailingComma: true };

export function parseJson(bytes: Uint8Array): unknown {
  checkFileSize(bytes.length, LIMITS.wholeTextBytes);
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text.replace(NOT_A_NUMBER, 'null'));
  }
}

/** Slower, but it allows comments and trailing commas, and gives the place of an error in every engine. */
function parseLeniently(text: string): unknown {
  const onError = (
    code: ParseErrorCode,
    offset: number,
    length: number,
    line: number,
    column: number,
  ): never => {
    const fault = printParseErrorCode(code);
    throw offset + length >= text.trimEnd().length && fault !== 'EndOfFileExpected'
      ? cutOff(`its JSON stops short on line ${line + 1}`)
      : damaged(`its JSON is not valid at line ${line + 1}, column ${column + 1} (${fault})`);
  };
  try {
    visit(text, { onError }, LENIENT);
    return parse(text, [], LENIENT);
  } catch (error) {
    throw error instanceof InputError ? error : damaged('its JSON is nested too deeply');
  }
}
