import ts from 'typescript';
import { data, lackOf } from './support.js';

const { api, javascript } = data;

/** MDN's name for a type of TypeScript's own libraries. */
function ownerOf(typeName) {
  const name = typeName.replace(/^Readonly|Constructor$/g, '');
  if (/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(name)) return 'TypedArray';
  return name.replace(/^\w*Iterator(Object)?$/, 'Iterator');
}

const featureOf = (owner, member) =>
  api[owner]?.[member] ?? api[owner]?.[`${member}_static`] ?? javascript.builtins[owner]?.[member];

/** Its own name and those of all that it extends, as MDN lists a mixin's members under the types that have them. */
function namesOf(type) {
  const bases = type.isUnion() ? type.types : (type.getBaseTypes() ?? []);
  return [type.getSymbol()?.name ?? [], ...bases.map(namesOf)].flat();
}

/** `thing?.()`, `thing?.more` and `navigator.api?.thing` cope with a browser that lacks `thing`. */
function isOptional(node) {
  const { parent } = node;
  const hasOptionalOwner =
    node.optional && node.object.type === 'MemberExpression' && !!api.Navigator[node.object.property.name];
  return (
    hasOptionalOwner ||
    parent.operator === 'typeof' ||
    (parent.optional && (parent.callee ?? parent.object) === node)
  );
}

/** Refuses built-in objects and web APIs that are newer than the oldest supported browsers. It goes by types. */
export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const services = context.sourceCode.parserServices;
    const builtIn = (node) =>
      services
        .getSymbolAtLocation(node)
        ?.declarations?.find((each) => services.program.isSourceFileDefaultLibrary(each.getSourceFile()));
    const check = (node, name, feature) => {
      const message = !isOptional(node) && lackOf(name, feature);
      if (message) context.report({ node, message });
    };
    return {
      'MemberExpression[computed=false]'(node) {
        const declaration = builtIn(node.property);
        if (!declaration) return;
        const { parent } = declaration;
        const declaredIn = (ts.isTypeLiteralNode(parent) ? parent.parent : parent).name?.text ?? '';
        const member = node.property.name;
        const owners = [declaredIn, ...namesOf(services.getTypeAtLocation(node.object))].map(ownerOf);
        const owner = owners.find((each) => featureOf(each, member));
        if (owner) check(node, `${owner}.${member}`, featureOf(owner, member));
      },
      ':matches(CallExpression, NewExpression) > Identifier.callee, MemberExpression > Identifier.object'(
        node,
      ) {
        const { name } = node;
        const feature = api[name] ?? api.Window[name] ?? javascript.builtins[name];
        if (feature && builtIn(node)) check(node, name, feature);
      },
    };
  },
};
