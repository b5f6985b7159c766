// The site's sidebars. A page that no section names is listed all the same, at the end.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { STAGE, manualPages, markdownIn, sitePathOf } from './pages.mjs';

/** The order of the pages in docs/. */
const MANUAL = {
  Start: 'new-app install tutorial generate-page generate-proxy configuration testing upgrading',
  Shell: 'menus layouts page permissions localization http utilities',
  Themes: 'themes tokens icons lean-stylesheet own-theme command-palette',
  Components: 'dialogs forms upload tree charts ng-bootstrap',
  'Lists and grids': 'lists data-grid grid-filters grid-columns grid-export extensible',
  Modules: 'identity management oauth',
  'Coming from ABP': 'migrating-from-abp abp-compat',
  Project: 'architecture performance ../CONTRIBUTING',
};

/** The order of the pages in docs/server/. */
const SERVER = {
  Start: 'README sample-api http dependency-injection current-user',
  Data: 'repositories paging unit-of-work migrations object-extensions blobs virtual-files',
  Modules: 'identity identity-api tokens management settings text audit-log',
  Operations: 'deployment browser-app several-instances logging backups outages performance',
};

/** A sidebar for each part of the site, by the start of its paths. */
export function sidebars() {
  const pages = manualPages();
  const server = pages.filter((page) => page.startsWith('docs/server/'));
  const readmes = pages.filter((page) => page.startsWith('projects/'));
  const others = pages.filter((page) => ![...server, ...readmes, 'README.md'].includes(page));
  return {
    '/docs/server/': sections(SERVER, 'docs/server', server),
    '/reference/': referenceSections(),
    '/': [
      { text: 'Overview', link: '/' },
      ...sections(MANUAL, 'docs', others),
      { text: 'Packages', collapsed: true, items: readmes.map(itemOf) },
    ],
  };
}

function sections(order, folder, pages) {
  const rest = new Set(pages);
  const named = Object.entries(order).map(([text, names]) => {
    const found = names.split(' ').map((name) => posix.join(folder, `${name}.md`));
    return { text, items: found.filter((page) => rest.delete(page)).map(itemOf) };
  });
  return [...named, { text: 'More', items: [...rest].map(itemOf) }].filter(
    ({ items }) => items.length,
  );
}

function referenceSections() {
  const items = markdownIn(`${STAGE}/reference`)
    .filter((page) => page !== 'index.md')
    .map((page) => itemOf(`reference/${page}`))
    .sort((a, b) => a.text.localeCompare(b.text));
  const packageOf = ({ text }) => text.split('/').slice(0, 2).join('/');
  return [...new Set(items.map(packageOf))].map((name) => {
    const own = items.filter((item) => packageOf(item) === name);
    const inner = own.filter(({ text }) => text !== name);
    return {
      ...own.find(({ text }) => text === name),
      text: name,
      ...(inner.length && { collapsed: true }),
      items: inner.map((item) => ({ ...item, text: item.text.slice(name.length) })),
    };
  });
}

function itemOf(page) {
  const path = sitePathOf(page);
  const title = /^# (.+)/m.exec(readFileSync(`${STAGE}/${path}`, 'utf8'))?.[1];
  if (!title) throw new Error(`${page} needs a title: a line that starts with "# ".`);
  const text = title.replace(/[`\\]/g, '').replaceAll('<', '&lt;');
  return { text, link: `/${path.replace(/(index)?\.md$/, '')}` };
}
