// Builds one app on Pergola, on ABP and on bare Angular, and measures them in turn in Chromium.
// Arguments name the steps and shells to run: `npm run bench:browser -- menu pergola`.
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { chromiumArgs, findChromium } from '../../tools/chromium.cjs';
import { build } from './build.mjs';
import { everydayFreeze, everydayLoad, everydaySizes, leanSizes } from './everyday-measures.mjs';
import { largeMenu, leaks, load, menu, sizes } from './measures.mjs';
import { report } from './report.mjs';
import { serve } from './server.mjs';
import { tableFreeze, tableSize, virtualFreeze } from './table-measures.mjs';

const SHELLS = ['floor', 'abp', 'pergola'];
const EVERYDAY = { step: 'everyday', app: 'everyday', shells: SHELLS };
const PLAN = [
  { ...EVERYDAY, measure: everydaySizes, runs: 1 },
  // The first run makes the server compress the files.
  { ...EVERYDAY, measure: everydayLoad, warmUps: 1, runs: 11 },
  { ...EVERYDAY, measure: everydayFreeze, runs: 7 },
  { step: 'everyday', measure: leanSizes, app: 'lean', runs: 1, shells: ['pergola'] },
  { step: 'sizes', measure: sizes, app: 'minimal', runs: 1, shells: SHELLS },
  { step: 'load', measure: load, app: 'minimal', warmUps: 1, runs: 7, shells: SHELLS },
  { step: 'menu', measure: menu, app: 'workload', runs: 7, shells: ['abp', 'pergola'] },
  { step: 'menu', measure: largeMenu, app: 'workload', runs: 7, shells: ['pergola'] },
  { step: 'table', measure: tableSize, app: 'table', runs: 1, shells: ['abp', 'pergola'] },
  { step: 'table', measure: tableFreeze, app: 'table', runs: 7, shells: ['abp', 'pergola'] },
  { step: 'table', measure: virtualFreeze, app: 'table', runs: 7, shells: ['pergola'] },
  { step: 'leaks', measure: leaks, app: 'workload', runs: 1, shells: ['abp', 'pergola'] },
];
const STEPS = ['build', ...new Set(PLAN.map(({ step }) => step))];

const args = process.argv.slice(2);
const unknown = args.find((arg) => ![...STEPS, ...SHELLS].includes(arg));
if (unknown) throw new Error(`"${unknown}" is none of: ${[...STEPS, ...SHELLS].join(', ')}.`);
const chosen = (all) =>
  all.some((n) => args.includes(n)) ? all.filter((n) => args.includes(n)) : all;
const [steps, shells] = [chosen(STEPS), chosen(SHELLS)];

const executablePath = findChromium();
if (steps.includes('build')) shells.forEach(build);

const browser = await chromium.launch({ executablePath, args: chromiumArgs });
const samples = {};

/** Runs a measure with an empty cache. An uncaught error in the page voids it. */
async function sample(measure, url) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    reducedMotion: 'reduce',
  });
  const failed = new Promise((_, reject) => page.on('pageerror', reject));
  return Promise.race([measure(page, url), failed]).finally(() => page.close());
}

for (const job of PLAN.filter(({ step }) => steps.includes(step))) {
  const names = job.shells.filter((shell) => shells.includes(shell));
  const servers = await Promise.all(names.map((shell) => serve(`bench/${shell}/${job.app}`)));
  console.error(`Measuring ${job.measure.name}…`);
  for (let run = -(job.warmUps ?? 0); run < job.runs; run++) {
    for (const [index, shell] of names.entries()) {
      const figures = await sample(job.measure, servers[index].url);
      if (run < 0) continue;
      for (const [figure, value] of Object.entries(figures)) {
        ((samples[figure] ??= {})[shell] ??= []).push(value);
      }
    }
  }
  for (const server of servers) server.stop();
}

if (Object.keys(samples).length) {
  console.log(`\nChromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log(report(samples));
}
await browser.close();
