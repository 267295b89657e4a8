import { InvalidInputError } from '../../errors.js';
import { translateOrder } from '../../shape/scope.js';
import { within } from '../../shape/translate.js';
import type { Page, PageOptions } from '../api.js';
import type { CompiledPresenter } from '../compiled-presenter.js';
import { runOptionNames } from '../options.js';
import { rootContext } from '../query.js';
import { readRequest } from '../run.js';
import { wholeObjects } from '../whole.js';
import { orderRows, ownOrder, writtenTerm } from './order.js';
import { readPage } from './read.js';
import { PageTokens } from './token.js';

const optionNames = [...runOptionNames, 'size', 'after', 'orderBy'];

export async function pageOf(
  presenter: CompiledPresenter,
  query: unknown,
  options: PageOptions,
): Promise<Page<unknown>> {
  const { size, after, orderBy } = options ?? {};
  if (!Number.isInteger(size) || size < 1 || size >= 2 ** 31)
    throw new InvalidInputError('size must be a whole number from 1 up.', { parameter: 'size' });
  if (orderBy !== undefined && typeof orderBy !== 'function')
    throw new InvalidInputError('The option orderBy takes a function, as in orderBy: (row) => row.id.');
  const request = readRequest(presenter, query, { ...options, orderBy: undefined } as PageOptions, optionNames);
  const { row } = presenter.definition;
  const rows = orderRows(request, (context) => {
    const order = orderBy
      ? translateOrder(orderBy, row, within(row, rootContext(presenter.runtime)))
      : ownOrder(request, context);
    return order.map((term) => writtenTerm(term, request, context));
  });

  const tokens = new PageTokens(rows);
  // A form with an empty field sends `?after=`.
  const start = after === undefined || after === null || after === '' ? undefined : tokens.read(after, 'after');
  const { output, last, hasMore } = await readPage(rows, { size, from: start?.place }, wholeObjects).catch((error) => {
    throw start?.blame(error) ?? error;
  });
  return { rows: output, next: hasMore && last ? tokens.write(last) : null };
}
