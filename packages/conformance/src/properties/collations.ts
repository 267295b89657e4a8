import fc from 'fast-check';
import type { DatabaseName } from '../servers/index.js';
import { randomValue } from './values.js';

/** A way to store and compare text, with what it does written out in JavaScript. */
export interface Collation {
  /** The column's SQL type. */
  readonly type: string;
  /** That of foreign keys, where their character set differs and still compares alike. */
  readonly foreignType?: string;
  readonly ignores: readonly ('case' | 'accents' | 'trailing spaces')[];
  /** It takes any text. Otherwise it is tested on `fewLetters`, where its rules are simple. */
  readonly isExact?: boolean;
}

const varchar = (collation: string): string => `varchar(190) collate ${collation}`;
const loosely = ['case', 'accents', 'trailing spaces'] as const;

const mysqlCollations: Collation[] = [
  { type: varchar('utf8mb4_general_ci'), ignores: loosely },
  { type: varchar('utf8mb4_unicode_ci'), foreignType: varchar('latin1_swedish_ci'), ignores: loosely },
  { type: varchar('latin1_swedish_ci'), foreignType: varchar('utf8mb4_general_ci'), ignores: loosely },
  { type: varchar('utf8mb3_general_ci'), ignores: loosely },
  { type: varchar('utf8mb4_bin'), ignores: ['trailing spaces'] },
  { type: varchar('latin1_bin'), ignores: ['trailing spaces'] },
  { type: varchar('utf16_bin'), ignores: ['trailing spaces'] },
];

/** The first of each compares by code point, trailing spaces included. */
export const collations: Record<DatabaseName, readonly [Collation, ...Collation[]]> = {
  postgres: [
    { type: 'text collate "C"', ignores: [], isExact: true },
    { type: 'varchar(190) collate "C"', foreignType: 'text collate "C"', ignores: [], isExact: true },
    { type: 'citext collate "C"', ignores: ['case'] },
  ],
  mysql: [
    { type: varchar('utf8mb4_0900_bin'), ignores: [], isExact: true },
    { type: varchar('utf8mb4_0900_ai_ci'), ignores: ['case', 'accents'] },
    ...mysqlCollations,
  ],
  mariadb: [{ type: varchar('utf8mb4_nopad_bin'), ignores: [], isExact: true }, ...mysqlCollations],
  sqlite: [
    { type: 'text', ignores: [], isExact: true },
    { type: 'text collate nocase', ignores: ['case'] },
    { type: 'text collate rtrim', ignores: ['trailing spaces'] },
  ],
};

const fewLetters = fc.string({ unit: fc.constantFrom(...'aAeEé1 '), maxLength: 2 });

export function randomText({ isExact }: Collation, database: DatabaseName): fc.Arbitrary<string> {
  return isExact ? (randomValue('text', database) as fc.Arbitrary<string>) : fewLetters;
}

/** Two texts are equal under the collation when these are, and sort as these do by code point. */
export function folded(text: string, { ignores }: Collation): string {
  const plain = ignores.includes('accents') ? text.replaceAll('é', 'e') : text;
  const trimmed = ignores.includes('trailing spaces') ? plain.trimEnd() : plain;
  return ignores.includes('case') ? trimmed.toLowerCase() : trimmed;
}

/** Other spellings of a text that the collation takes for the same. */
export function spellingsOf(text: string, collation: Collation): string[] {
  const candidates = [text.replace(/[ae]/g, (letter) => letter.toUpperCase()), text.replace('e', 'é'), `${text} `];
  return candidates.filter((other) => other !== text && folded(other, collation) === folded(text, collation));
}
