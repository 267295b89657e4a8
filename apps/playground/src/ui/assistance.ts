import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import type { FileName } from '../choices.ts';
import type { Checker } from '../language/language.ts';
import type { Description } from '../language/service.ts';
import { clipped, element } from './dom.ts';
import { typeScriptBlock } from './highlight.ts';

/** Completion and hover types for one file. */
export function assistance(file: FileName, checker: () => Promise<Checker>): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[\w$.'"]/)) return null;
    const service = await checker();
    const options = (await service.call('suggestions', file, pos)).map(({ label, rank }) => ({
      label,
      boost: -rank,
      async info() {
        const details = await service.call('suggestionDetails', file, pos, label);
        return details ? described(details) : null;
      },
    }));
    return { from: context.matchBefore(/[\w$]*/)?.from ?? pos, options, validFor: /^[\w$]*$/ };
  }

  return [
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(
      async (_view, position) => {
        const info = await (await checker()).call('hover', file, position);
        return info ? { pos: info.from, end: info.to, create: () => ({ dom: described(info) }) } : null;
      },
      { hideOnChange: true },
    ),
  ];
}

function described({ signature, documentation }: Description): HTMLElement {
  const prose = documentation.split('`').map((piece, index) => (index % 2 === 1 ? element('code', {}, piece) : piece));
  return element(
    'div',
    { class: 'described' },
    documentation && element('p', {}, ...prose),
    typeScriptBlock(clipped(signature, 600)),
  );
}
