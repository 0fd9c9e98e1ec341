import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { json } from '@codemirror/legacy-modes/mode/javascript';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Transaction, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { effect } from '@preact/signals';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { LevelProblem } from '../../../level/format/read';
import { groupNamed } from '../../../level/format/lookups';
import type { Selection } from '../../document/change';
import type { EditSession } from '../../session';

/** Typing that pauses this long becomes a step of undo. */
const PAUSE_MS = 800;

const LOOK: Extension = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'ui-monospace, Menlo, Consolas, monospace', lineHeight: '1.5' },
    '.cm-gutters': { background: '#f6f1fd', color: 'var(--soft-ink)', border: 'none' },
    '.cm-gutter-lint': { width: '1.1em' },
    '.cm-activeLine': { background: '#ffc93c30' },
    // A line that wraps stays under its own start.
    '.cm-line': { paddingLeft: '8ch', textIndent: '-7.5ch' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: '#5436c9' },
      { tag: tags.string, color: '#066a52' },
      { tag: [tags.number, tags.atom, tags.bool], color: '#b3321f' },
      { tag: tags.comment, color: 'var(--soft-ink)', fontStyle: 'italic' },
    ]),
  ),
];

/** The least that turns one text into another, so that the cursor and the scroll stay where they are. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  let [from, kept] = [0, 0];
  const shorter = Math.min(old.length, text.length);
  while (from < shorter && old[from] === text[from]) from++;
  while (kept < shorter - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}

/** The session's text in CodeMirror, with edits flowing both ways and one history for both. */
export class CodeView {
  private readonly view: EditorView;
  private readonly stops: (() => void)[];
  private typedAtMs = -Infinity;

  constructor(
    holder: HTMLElement,
    private readonly session: EditSession,
  ) {
    const run = (step: 'undo' | 'redo') => (): boolean => {
      session[step]();
      return true;
    };
    const history = [
      { key: 'Mod-z', run: run('undo'), shift: run('redo') },
      { key: 'Mod-y', run: run('redo') },
    ];
    // In a shadow root CodeMirror adds no <style> element, which the content security policy would refuse.
    const root = holder.attachShadow({ mode: 'open' });
    const extensions = [
      LOOK,
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      bracketMatching(),
      StreamLanguage.define(json),
      keymap.of([...history, ...defaultKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': "The level's JSON", tabindex: '0' }),
      EditorView.updateListener.of((update) => this.take(update)),
    ];
    this.view = new EditorView({ root, parent: root, extensions });
    this.stops = [
      effect(() => this.show(session.text.value, session.problems.value)),
      session.selection.subscribe((selection) => selection && this.reveal(selection)),
    ];
  }

  goTo(problem: LevelProblem): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(problem) }, scrollIntoView: true });
    this.view.focus();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.view.destroy();
  }

  private take({ docChanged, transactions, state }: ViewUpdate): void {
    if (!docChanged || transactions.every((each) => each.annotation(Transaction.remote))) return;
    const { session } = this;
    if (performance.now() - this.typedAtMs > PAUSE_MS) session.endMerge();
    this.typedAtMs = performance.now();
    const lineBreak = session.text.peek().includes('\r\n') ? '\r\n' : '\n';
    session.setText(state.doc.sliceString(0, undefined, lineBreak), 'typing');
  }

  private show(text: string, problems: LevelProblem[]): void {
    const { view } = this;
    const changes = difference(view.state.doc.toString(), text.replace(/\r\n?/g, '\n'));
    view.dispatch({ changes, annotations: Transaction.remote.of(true) });
    const marks = problems.map((problem) => {
      const from = this.offsetOf(problem);
      const to = Math.min(from + problem.length, view.state.doc.lineAt(from).to);
      return { from, to, message: problem.message, severity: 'error' as const };
    });
    view.dispatch(setDiagnostics(view.state, marks));
  }

  /** By line and column, since CodeMirror counts CRLF as one character. */
  private offsetOf({ line, column }: LevelProblem): number {
    const { doc } = this.view.state;
    return Math.min(doc.line(Math.min(line, doc.lines)).from + column - 1, doc.length);
  }

  private reveal(selection: Selection): void {
    const { view, session } = this;
    if (view.hasFocus || session.problems.peek().length > 0) return;
    const path =
      selection.type === 'place'
        ? [groupNamed(session.level.peek(), selection.name) ? 'groups' : 'places', selection.name]
        : selection.type === 'piece'
          ? ['groups', selection.group, 'pieces', selection.index]
          : [`${selection.type}s`, selection.index];
    const root = parseTree(view.state.doc.toString(), [], { allowTrailingComma: true });
    const node = root && findNodeAtLocation(root, path);
    if (node) view.dispatch({ selection: { anchor: node.offset }, scrollIntoView: true });
  }
}
