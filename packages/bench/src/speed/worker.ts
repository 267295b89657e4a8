import { contestantNamed } from '../contestants/roster.js';
import { serveParent } from '../harness/child.js';
import { Runner } from './runner.js';

serveParent(new Runner((id, target, workload) => contestantNamed(id).enter(target, workload)));
