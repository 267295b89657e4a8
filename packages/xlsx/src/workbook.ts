import { stylesXml } from './styles.js';
import { declaration, escapeText, spreadsheetNamespace } from './xml.js';
import type { Part } from './zip.js';

const packageSchemas = 'http://schemas.openxmlformats.org/package/2006';
const officeRelationships = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const spreadsheetType = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const contentTypes = `${declaration}<Types xmlns="${packageSchemas}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${spreadsheetType}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${spreadsheetType}.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${spreadsheetType}.worksheet+xml"/>
</Types>`;

/** The files inside an .xlsx of one sheet, as ECMA-376 lays them out. */
export function workbookParts(sheetName: string, sheet: AsyncIterable<string>): Part[] {
  const workbook = `${declaration}<workbook xmlns="${spreadsheetNamespace}" xmlns:r="${officeRelationships}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="${escapeText(sheetName)}" sheetId="1" r:id="rId1"/></sheets>
</workbook>`;
  return [
    { path: '[Content_Types].xml', text: [contentTypes] },
    { path: '_rels/.rels', text: [relationships({ officeDocument: 'xl/workbook.xml' })] },
    { path: 'xl/workbook.xml', text: [workbook] },
    {
      path: 'xl/_rels/workbook.xml.rels',
      text: [relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' })],
    },
    { path: 'xl/styles.xml', text: [stylesXml()] },
    { path: 'xl/worksheets/sheet1.xml', text: sheet },
  ];
}

function relationships(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${officeRelationships}/${type}" Target="${target}"/>`,
  );
  return `${declaration}<Relationships xmlns="${packageSchemas}/relationships">${links.join('')}</Relationships>`;
}
