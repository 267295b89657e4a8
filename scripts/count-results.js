// Usage: count-results.js <vitest's JSON report> <exit code of the tests> <number of other failed steps>
// Prints "N passed, N failed", and exits with 1 unless something passed and nothing failed.
import { existsSync, readFileSync } from 'node:fs';

const [reportPath, testExitCode, failedSteps] = process.argv.slice(2);
const files = readFiles();
const count = (file, status) => file.assertionResults.filter((test) => test.status === status).length;
const sum = (countOf) => files.reduce((total, file) => total + countOf(file), 0);

const passed = sum((file) => count(file, 'passed'));
// A file that cannot be loaded, or whose hook throws, fails without a failed test.
const failedTests = sum((file) => Math.max(count(file, 'failed'), file.status === 'failed' ? 1 : 0));
// A server that does not start, or an unhandled rejection, shows only in the exit code.
const failedRun = testExitCode !== '0' || passed === 0;
const failed = Math.max(failedTests, failedRun ? 1 : 0) + Number(failedSteps);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

function readFiles() {
  const text = existsSync(reportPath) ? readFileSync(reportPath, 'utf8') : '';
  return text === '' ? [] : JSON.parse(text).testResults;
}
