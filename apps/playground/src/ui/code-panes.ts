import { type FileName, fileNames } from '../choices.ts';
import type { TypeFault } from '../language/service.ts';
import type { Failure, Place } from '../sandbox/protocol.ts';
import type { Workspace } from '../workspace.ts';
import { button, byId, clipped, counted, element } from './dom.ts';
import { Editor, type EditorHooks } from './editor.ts';
import { Tabs } from './tabs.ts';

export const editableFiles = ['presenter.ts', 'schema.ts'] as const;

type EditableFile = (typeof editableFiles)[number];

/** The editors, and the errors in them. */
export class CodePanes {
  readonly #schemaTabs = new Tabs(byId('schema'), ['schema.ts', 'db.ts']);
  readonly #editors: Readonly<Record<FileName, Editor>>;
  readonly #buttons: Readonly<Record<EditableFile, { errors: HTMLElement; reset: HTMLElement }>>;

  constructor(hooks: EditorHooks & { onReset(file: FileName): void }) {
    const presenterTabs = new Tabs(byId('presenter'), ['presenter.ts']);
    const panels = { ...presenterTabs.panels, ...this.#schemaTabs.panels };
    const editorOf = (file: FileName): Editor => new Editor(panels[file], file, hooks);
    this.#editors = {
      'presenter.ts': editorOf('presenter.ts'),
      'schema.ts': editorOf('schema.ts'),
      'db.ts': editorOf('db.ts'),
    };
    const buttonsOf = (file: EditableFile, bar: Element) => {
      const errors = button('', () => this.#reveal(file).listErrors(), 'quiet errors');
      const reset = button('Reset', () => hooks.onReset(file));
      errors.hidden = true;
      bar.append(errors, reset);
      return { errors, reset };
    };
    this.#buttons = {
      'presenter.ts': buttonsOf('presenter.ts', presenterTabs.bar),
      'schema.ts': buttonsOf('schema.ts', this.#schemaTabs.bar),
    };
  }

  show(workspace: Workspace): void {
    const { sources } = workspace;
    for (const file of fileNames) this.#editors[file].open(sources[file]);
    for (const file of editableFiles) this.#buttons[file].reset.hidden = !workspace.isEdited(file);
  }

  showTypeErrors(file: EditableFile, faults: readonly TypeFault[]): void {
    const { errors } = this.#buttons[file];
    errors.hidden = faults.length === 0;
    errors.textContent = counted(faults.length, 'type error');
    this.#editors[file].markTypeErrors(faults);
  }

  showFailure(failure: Failure | undefined): void {
    const banner = byId('failure');
    const place: Place | undefined = failure?.place;
    for (const file of editableFiles) this.#editors[file].markFailure(place?.file === file ? failure : undefined);
    banner.hidden = failure === undefined;
    banner.replaceChildren();
    if (!failure) return;
    banner.append(
      element(
        'div',
        {},
        element('strong', {}, clipped(failure.name, 60)),
        place && button(`${place.file}:${place.line}`, () => this.#reveal(place.file).goTo(place)),
      ),
      element('p', {}, clipped(failure.message, 600)),
    );
  }

  #reveal(file: FileName): Editor {
    if (file !== 'presenter.ts') this.#schemaTabs.select(file);
    return this.#editors[file];
  }
}
