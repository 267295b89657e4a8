import type { Topic } from '../harness/topic.js';
import { aggregates } from './aggregates.js';
import { defaultScopes } from './default-scopes.js';
import { paths } from './paths.js';
import { related } from './related.js';
import { relations } from './relations.js';
import { scopes } from './scopes.js';
import { shapes } from './shapes.js';
import { translations } from './translations.js';

export const topics: readonly Topic[] = [
  shapes,
  relations,
  scopes,
  defaultScopes,
  paths,
  aggregates,
  related,
  translations,
];
