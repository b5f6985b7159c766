// Divides a stylesheet.
import postcss from 'postcss';

/**
 * Moves what styles the classes that match `pattern` out of `container`, with the conditions around
 * it and the keyframes of such a name, and returns it. A list of selectors is divided.
 */
export function takeRules(container, pattern) {
  const whole = new RegExp(`^(${pattern.source})$`);
  const matches = (selector) => classesIn(selector).some((name) => whole.test(name));
  const taken = postcss.root();
  for (const node of [...container.nodes]) {
    if (node.type === 'rule') {
      const selectors = node.selectors.filter(matches);
      if (!selectors.length) continue;
      taken.append(node.clone({ selectors }));
      const others = node.selectors.filter((selector) => !matches(selector));
      if (others.length) node.selectors = others;
      else node.remove();
    } else if (node.name === 'keyframes') {
      if (whole.test(node.params)) taken.append(node.remove());
    } else if (node.name === 'media') {
      const inner = takeRules(node, pattern);
      if (inner.nodes.length) taken.append(node.clone({ nodes: [] }).append(inner));
      if (!node.nodes.length) node.remove();
    }
  }
  return taken;
}

/** The classes that a selector needs, and not those that it rules out. */
function classesIn(selector) {
  const required = selector.replace(/:not\([^)]*\)/g, '');
  return [...required.matchAll(/\.([\w-]+)/g)].map(([, name]) => name);
}
