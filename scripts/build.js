// Builds the package in the current folder.
import { buildPackage, writeFiles } from './build-package.js';

await writeFiles('dist', await buildPackage(process.cwd()));
