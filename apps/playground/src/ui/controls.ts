import { button, byId, element } from './dom.ts';

/** Fills a fieldset with radio buttons. It returns a function that shows a value as chosen. */
export function radioGroup<Value extends string>(
  id: string,
  labels: Readonly<Record<Value, string>>,
  onChoose: (value: Value) => void,
): (chosen: Value) => void {
  const segments = element('div', { class: 'segments' });
  const inputs = Object.entries<string>(labels).map(([value, label]) => {
    const input = element('input', { type: 'radio', name: id, value });
    input.addEventListener('change', () => onChoose(value as Value));
    segments.append(element('label', {}, input, element('span', {}, label)));
    return input;
  });
  byId(id).append(segments);
  return (chosen) => {
    for (const input of inputs) input.checked = input.value === chosen;
  };
}

/** The theme is the system's until the button is pressed. */
export function themeButton(toggle: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = (): void => toggle.setAttribute('aria-pressed', String(isDark()));
  toggle.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    show();
  });
  system.addEventListener('change', show);
  show();
}

/** A message under the header, until it is dismissed. */
export function showNotice(message: string | undefined): void {
  const notice = byId('notice');
  notice.hidden = message === undefined;
  notice.replaceChildren(
    element('p', {}, message),
    button('Dismiss', () => showNotice(undefined)),
  );
}

export function showStatus(text: string, state: 'busy' | 'done' | 'failed'): void {
  const status = byId('status');
  status.textContent = text;
  status.dataset.state = state;
}
