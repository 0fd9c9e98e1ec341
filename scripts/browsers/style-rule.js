import { data, lackOf } from './support.js';

const { css } = data;
/** A browser that lacks one of these only leaves out a nicety. */
const HARMLESS = [
  'scrollbar-width',
  'user-select',
  'overscroll-behavior',
  'text-wrap',
  'backdrop-filter',
  'accent-color',
];
const UNITS = [
  [/^[dsl]v([whib]|min|max)$/, css.types.length.viewport_percentage_units_dynamic],
  [/^cq/, css.types.length.container_query_length_units],
];

/** Refuses CSS that is newer than the oldest supported browsers, unless it has a fallback or is under `@supports`. */
export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { sourceCode } = context;
    const check = (node, name, feature) => {
      const isForSome =
        /^:?-/.test(name) || sourceCode.getAncestors(node).some((above) => above.name === 'supports');
      const message = !isForSome && !HARMLESS.includes(name) && lackOf(name, feature);
      if (message) context.report({ loc: node.loc, message });
    };
    const checkSelector = (node) => check(node, `:${node.name}`, css.selectors[node.name]);
    return {
      Declaration: (node) => check(node, node.property, css.properties[node.property]),
      'Declaration > Value > Identifier'(node) {
        const [block, declaration] = sourceCode.getAncestors(node).slice(-3);
        const { property } = declaration;
        const hasFallback = block.children?.find((each) => each.property === property) !== declaration;
        if (!hasFallback && !HARMLESS.includes(property))
          check(node, `${property}: ${node.name}`, css.properties[property]?.[node.name]);
      },
      Function: (node) => check(node, `${node.name}()`, css.types[node.name] ?? css.types.color[node.name]),
      Dimension: (node) =>
        check(
          node,
          node.unit,
          UNITS.find(([unit]) => unit.test(node.unit))?.[1] ?? css.types.length[node.unit],
        ),
      Atrule: (node) => check(node, `@${node.name}`, css['at-rules'][node.name]),
      PseudoClassSelector: checkSelector,
      PseudoElementSelector: checkSelector,
      'Rule Rule': (node) => check(node, 'A nested rule', css.selectors.nesting),
    };
  },
};
