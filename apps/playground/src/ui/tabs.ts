import { element } from './dom.ts';

/** Adds tabs to a pane's bar, and their panels to the pane. */
export class Tabs<Name extends string> {
  readonly panels = {} as Record<Name, HTMLElement>;
  readonly bar: Element;
  selected: Name;
  readonly #tabs = new Map<Name, HTMLElement>();
  readonly #onSelect: (() => void) | undefined;

  constructor(pane: HTMLElement, names: readonly [Name, ...Name[]], onSelect?: () => void) {
    const list = element('div', { role: 'tablist', 'aria-label': `${pane.ariaLabel} views` });
    for (const [index, name] of names.entries()) {
      const id = `${pane.id}-${index}`;
      const tab = element('button', { type: 'button', role: 'tab', id: `${id}-tab`, 'aria-controls': id }, name);
      tab.addEventListener('click', () => this.select(name));
      tab.addEventListener('keydown', (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.select(names.at(target % names.length) as Name);
        this.#tabs.get(this.selected)?.focus();
      });
      this.#tabs.set(name, tab);
      this.panels[name] = element('div', { role: 'tabpanel', id, 'aria-labelledby': tab.id, tabindex: '0' });
      list.append(tab);
      pane.append(this.panels[name]);
    }
    this.bar = pane.querySelector('.bar') as Element;
    this.bar.append(list);
    this.selected = names[0];
    this.select(names[0]);
    this.#onSelect = onSelect;
  }

  select(selected: Name): void {
    this.selected = selected;
    for (const [name, tab] of this.#tabs) {
      tab.ariaSelected = String(name === selected);
      tab.tabIndex = name === selected ? 0 : -1;
      this.panels[name].hidden = name !== selected;
    }
    this.#onSelect?.();
  }
}
