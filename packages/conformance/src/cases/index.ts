import type { Topic } from '../harness/topic.js';
import { aggregateExpressions } from './aggregate-expressions.js';
import { aggregates } from './aggregates.js';
import { badInput } from './bad-input.js';
import { concurrency } from './concurrency.js';
import { csvFormat } from './csv.js';
import { cursors } from './cursors.js';
import { declaredTypes } from './declared-types.js';
import { defaultScopes } from './default-scopes.js';
import { deriving } from './deriving.js';
import { driftedTypes } from './drifted-types.js';
import { exactValues } from './exact-values.js';
import { faults } from './faults.js';
import { finding, preparedReads } from './finding.js';
import { formats } from './formats.js';
import { handWrittenSql } from './hand-written-sql.js';
import { jsonSchemas } from './json-schemas.js';
import { leavingOut } from './leaving-out.js';
import { limits } from './limits.js';
import { linkingKeys } from './linking-keys.js';
import { listProperties } from './list-properties.js';
import { listRequests } from './list-requests.js';
import { lists } from './lists.js';
import { loads, shownParams } from './loads.js';
import { methods } from './methods.js';
import { musicStore } from './music-store.js';
import { names } from './names.js';
import { pageOrders } from './page-orders.js';
import { pages } from './pages.js';
import { parentsApart } from './parents-apart.js';
import { partialDates } from './partial-dates.js';
import { paths } from './paths.js';
import { pluck } from './pluck.js';
import { related } from './related.js';
import { relations } from './relations.js';
import { rootQueries } from './root-queries.js';
import { rootScopes } from './root-scopes.js';
import { scopes } from './scopes.js';
import { shapes } from './shapes.js';
import { signals } from './signals.js';
import { smallReads } from './small-reads.js';
import { sqlSources } from './sql-sources.js';
import { statements } from './statements.js';
import { streams } from './streams.js';
import { transactions } from './transactions.js';
import { translations } from './translations.js';
import { trees } from './trees.js';
import { untidyLinks } from './untidy-links.js';
import { untidyLists } from './untidy-lists.js';

export const topics: readonly Topic[] = [
  shapes,
  relations,
  musicStore,
  scopes,
  defaultScopes,
  paths,
  aggregates,
  aggregateExpressions,
  trees,
  loads,
  shownParams,
  related,
  translations,
  handWrittenSql,
  sqlSources,
  pluck,
  methods,
  deriving,
  leavingOut,
  rootQueries,
  names,
  rootScopes,
  finding,
  preparedReads,
  badInput,
  linkingKeys,
  untidyLinks,
  parentsApart,
  exactValues,
  declaredTypes,
  driftedTypes,
  partialDates,
  limits,
  statements,
  smallReads,
  jsonSchemas,
  formats,
  csvFormat,
  streams,
  cursors,
  pages,
  pageOrders,
  lists,
  listRequests,
  listProperties,
  untidyLists,
  transactions,
  signals,
  faults,
  concurrency,
];
