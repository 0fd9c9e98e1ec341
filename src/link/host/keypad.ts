import type { Menu } from '../../view/gui/menu';
import { CODE_DIGITS } from '../limits';

const DIGITS = [...'123456789'];

/** Takes a code by keys, by paste, or by buttons for a headset and a gamepad. */
export class Keypad {
  private digits = '';

  constructor(
    private readonly submit: (code: string) => void,
    until: AbortSignal,
  ) {
    const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if (key === 'Backspace') this.erase();
      else if (key.length === 1 && !ctrlKey && !metaKey) this.type(key);
    };
    addEventListener('keydown', onKey, { signal: until });
    addEventListener('paste', ({ clipboardData }) => this.type(clipboardData?.getData('text') ?? ''), {
      signal: until,
    });
  }

  menu(back: () => void): Menu {
    const key = (digit: string): Menu['items'][number] => ({ label: digit, choose: () => this.type(digit) });
    return {
      id: 'link-keypad',
      title: [...this.digits.padEnd(CODE_DIGITS, '·')].join(' '),
      lines: ['Enter the code that the other device shows.'],
      items: [
        ...DIGITS.map(key),
        { label: 'Erase', choose: () => this.erase() },
        key('0'),
        { label: 'Back', choose: back },
      ],
      back,
    };
  }

  private type(text: string): void {
    this.digits = (this.digits + text.replace(/\D/g, '')).slice(0, CODE_DIGITS);
    if (this.digits.length === CODE_DIGITS) this.submit(this.digits);
  }

  private erase(): void {
    this.digits = this.digits.slice(0, -1);
  }
}
