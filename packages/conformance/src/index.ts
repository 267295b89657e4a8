export { fixtures } from './fixtures/load.js';
export type { FixtureColumn, FixtureRelation, FixtureTable, PortableType } from './fixtures/table.js';
export type {
  Condition,
  ConformanceOptions,
  Feature,
  NamedQueries,
  QualifiedColumn,
  QueryDescription,
  Subject,
  SubjectTransaction,
} from './harness/subject.js';
export { describeConformance, describeSize } from './harness/suite.js';
export { describeProperties } from './properties/suite.js';
export type { DatabaseName, TestDatabase } from './servers/index.js';
