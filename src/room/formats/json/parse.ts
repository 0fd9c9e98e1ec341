import { printParseErrorCode, visit } from 'jsonc-parser';
import type { InputError } from '../../input-error';
import { decodeText } from '../../text';
import { cutOff, damaged } from '../errors';
import { checkFileSize, LIMITS } from '../limits';

export function parseJson(bytes: Uint8Array): unknown {
  checkFileSize(bytes.length, LIMITS.jsonBytes);
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch {
    throw firstError(text);
  }
}

/** Engines word their own errors differently, and not all give a place. */
function firstError(text: string): InputError {
  const end = text.trimEnd().length;
  let error = damaged('it is not valid JSON');
  try {
    const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
      error =
        offset + length >= end && printParseErrorCode(code) !== 'EndOfFileExpected'
          ? cutOff(`its JSON stops short on line ${line + 1}`)
          : damaged(
              `its JSON is not valid at line ${line + 1}, column ${column + 1} (${printParseErrorCode(code)})`,
            );
      throw error;
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first error ends the walk, and so does nesting too deep to follow.
  }
  return error;
}
