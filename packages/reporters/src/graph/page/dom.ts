// A string among the children becomes a text node, and that is the only way by which a name reaches the page.

type Child = Node | string;

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function fill<Made extends Element>(made: Made, attributes: Record<string, string | number>, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));

  for (const child of children) made.append(child);

  return made;
}

export const html = (tag: string, attributes: Record<string, string> = {}, children: Child[] = []): HTMLElement =>
  fill(document.createElement(tag), attributes, children);

export const svg = (
  tag: string,
  attributes: Record<string, string | number> = {},
  children: Child[] = [],
): SVGElement => fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
