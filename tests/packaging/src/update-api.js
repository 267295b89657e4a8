import { writeFileSync } from 'node:fs';
import { publicPackages } from '../../../scripts/public-packages.js';
import { readApi, reportPathOf } from './public-api.js';

for (const published of publicPackages) writeFileSync(reportPathOf(published), (await readApi(published)).report);
