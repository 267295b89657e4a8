import { read } from '@e965/xlsx';
import { xlsx } from '@pluckmap/xlsx';

/** Columns that read the members of array rows, from `{ name: type }`. */
export function columnsOf(types) {
  return Object.entries(types).map(([name, type], index) => ({
    name,
    path: `root.${name}`,
    type,
    get: (row) => row[index],
  }));
}

export function write(columns, batches, options?) {
  async function* source() {
    yield* batches;
  }
  return xlsx(options).write({ attributes: [], cells: () => columns, batches: source() });
}

export async function collect(output) {
  const chunks = [];
  for await (const chunk of output) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Reads with SheetJS, which shares no code with the writer. A cell has its type `t`, value `v` and shown text `w`. */
export function parse(bytes) {
  const workbook = read(bytes, { WTF: true, bookFiles: true });
  const [name] = workbook.SheetNames;
  const fileText = (path) => Buffer.from(workbook.files[path].content).toString();
  return { name, sheet: workbook.Sheets[name], fileText };
}

/** The cell that a value of the given column type comes back as. */
export async function cellOf(type, value) {
  return parse(await collect(write(columnsOf({ value: type }), [[[value]]]))).sheet.A2;
}
