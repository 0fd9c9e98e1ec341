import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const OLDEST = require('../../src/shell/oldest-browsers.json');

/** MDN's data on what each version of each browser has. */
export const data = require('@mdn/browser-compat-data');

/** Support that was partial at first counts from its start. Support behind a flag or under another name does not. */
function has(statements, version) {
  return [statements ?? []].flat().some((statement) => {
    const {
      version_added: since,
      version_removed,
      partial_implementation,
      flags,
      prefix,
      alternative_name,
    } = statement;
    if (!since || (version_removed && !partial_implementation) || flags || prefix || alternative_name)
      return false;
    return since.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;
  });
}

/** A sentence that names the oldest supported browsers that lack a feature of MDN's data, or null if none does. */
export function lackOf(name, feature) {
  const support = feature?.__compat?.support;
  const lacking = Object.entries(OLDEST).filter(
    ([browser, version]) => support && !has(support[browser], version),
  );
  const names = lacking.map(([browser, version]) => `${data.browsers[browser].name} ${version}`);
  return names.length > 0 ? `${name} is missing in ${names.join(' and ')}, which the game supports.` : null;
}
