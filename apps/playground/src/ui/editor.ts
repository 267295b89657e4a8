import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintKeymap, openLintPanel, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { FileName } from '../choices.ts';
import type { Checker } from '../language/language.ts';
import type { TypeFault } from '../language/service.ts';
import type { Failure, Place } from '../sandbox/protocol.ts';
import { assistance } from './assistance.ts';

export interface EditorHooks {
  onEdit(file: FileName, text: string): void;
  checker(): Promise<Checker>;
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  #typeErrors: readonly Diagnostic[] = [];
  #failure: readonly Diagnostic[] = [];

  constructor(panel: HTMLElement, file: FileName, { onEdit, checker }: EditorHooks) {
    this.#extensions = [
      typescriptLanguage,
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      assistance(file, checker),
      // Tab indents nothing, so that it always leads out of the editor. Mod-Enter is the page's.
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'Mod-Enter', run: () => true },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorState.readOnly.of(file === 'db.ts'),
      EditorView.contentAttributes.of({ 'aria-label': file, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.#typeErrors = this.#failure = [];
        onEdit(file, this.#view.state.doc.toString());
      }),
    ];
    panel.removeAttribute('tabindex');
    this.#view = new EditorView({ parent: panel, extensions: this.#extensions });
  }

  /** Another text is another document, with a history of its own. */
  open(text: string): void {
    if (text === this.#view.state.doc.toString()) return;
    this.#typeErrors = this.#failure = [];
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  markTypeErrors(faults: readonly TypeFault[]): void {
    this.#typeErrors = faults.map((fault) => ({ ...fault, severity: 'error' }));
    this.#mark();
  }

  markFailure(failure: Failure | undefined): void {
    this.#failure = [];
    if (failure?.place) {
      const position = this.#offsetOf(failure.place);
      const { from, to } = this.#view.state.wordAt(position) ?? { from: position, to: position };
      this.#failure = [{ from, to, severity: 'error', message: failure.message }];
    }
    this.#mark();
  }

  listErrors(): void {
    openLintPanel(this.#view);
  }

  goTo(place: Place): void {
    this.#view.dispatch({ selection: { anchor: this.#offsetOf(place) }, scrollIntoView: true });
    this.#view.focus();
  }

  #mark(): void {
    const isNews = ({ message }: Diagnostic): boolean => this.#typeErrors.every((known) => known.message !== message);
    this.#view.dispatch(setDiagnostics(this.#view.state, [...this.#typeErrors, ...this.#failure.filter(isNews)]));
  }

  #offsetOf({ line, column }: Place): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column, to);
  }
}
