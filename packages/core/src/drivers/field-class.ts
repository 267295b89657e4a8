/**
 * How a MySQL field's real type sorts and prints. `position` is an enum, set or bit value, `instant` is a TIMESTAMP, and
 * `recodedText` has been through a character set that may lack some of it.
 */
export type FieldClass =
  'number' | 'float' | 'time' | 'instant' | 'position' | 'json' | 'text' | 'recodedText' | 'bytes';
