import { declaration, spreadsheetNamespace } from './xml.js';

interface Style {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  /** Keeps the cell text even when someone edits it, as a typed leading apostrophe does. */
  readonly quotePrefix?: boolean;
}

const namedStyles = {
  general: {},
  header: { bold: true, quotePrefix: true },
  quoted: { quotePrefix: true },
  date: { numberFormat: 'yyyy-mm-dd' },
  seconds: { numberFormat: 'yyyy-mm-dd hh:mm:ss' },
  milliseconds: { numberFormat: 'yyyy-mm-dd hh:mm:ss.000' },
} satisfies Record<string, Style>;

const styleNames = Object.keys(namedStyles);
const maxPlaces = 30;
const fixedPointStyles = Array.from({ length: maxPlaces + 1 }, (_, places) => ({ numberFormat: (0).toFixed(places) }));
const styles: readonly Style[] = [...Object.values(namedStyles), ...fixedPointStyles];

/** The index by which a cell refers to a style. */
export function styleIndex(name: keyof typeof namedStyles): number {
  return styleNames.indexOf(name);
}

/** The style that shows every digit of a number, and `places` of them after the point. */
export function fixedPointStyleIndex(places: number): number {
  return places <= maxPlaces ? styleNames.length + places : styleIndex('general');
}

// Lower ids are Excel's built-in formats.
const firstCustomFormatId = 164;

export function stylesXml(): string {
  const formats = styles.flatMap(({ numberFormat }, index) =>
    numberFormat ? [`<numFmt numFmtId="${firstCustomFormatId + index}" formatCode="${numberFormat}"/>`] : [],
  );
  const cellFormats = styles.map(({ numberFormat, bold, quotePrefix }, index) => {
    const format = numberFormat ? `numFmtId="${firstCustomFormatId + index}" applyNumberFormat="1"` : 'numFmtId="0"';
    const font = bold ? 'fontId="1" applyFont="1"' : 'fontId="0"';
    return `<xf ${format} ${font} fillId="0" borderId="0" xfId="0"${quotePrefix ? ' quotePrefix="1"' : ''}/>`;
  });
  const font = '<sz val="11"/><name val="Calibri"/>';
  return `${declaration}<styleSheet xmlns="${spreadsheetNamespace}">
<numFmts count="${formats.length}">${formats.join('')}</numFmts>
<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${cellFormats.length}">${cellFormats.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}
