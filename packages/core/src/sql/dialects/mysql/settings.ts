import type { StatementOpening } from '../../dialect.js';

/** A sort needs room for fifteen keys at least, which the default buffer lacks for long ones. */
function sortSettings(bytes: number): string[] {
  return [`max_sort_length = ${bytes}`, ...(bytes > 1024 ? [`sort_buffer_size = ${bytes * 128}`] : [])];
}

/** A statement takes one comment of hints, so these join any that it has. */
export function withSortLength({ prefix, hint }: StatementOpening, bytes: number): StatementOpening {
  const hints = sortSettings(bytes).map((setting) => `set_var(${setting}) `);
  return { prefix, hint: (hint || '/*+ */ ').replace('*/', `${hints.join('')}*/`) };
}

/** The same for MariaDB, where only the last `set statement` counts. */
export function withMariadbSortLength({ prefix, hint }: StatementOpening, bytes: number): StatementOpening {
  const settings = sortSettings(bytes).join(', ');
  return {
    prefix: prefix ? prefix.replace(' for */', `, ${settings} for */`) : `/*M! set statement ${settings} for */ `,
    hint,
  };
}
