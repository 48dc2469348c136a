// The two forms of pattern are easy to mix up, and the result is a pattern that quietly matches nothing.
import type {NamedTransform} from '@coppice/config';

const DOLLAR_FORM = /(?<![\w$])\$(?:\$\$)?[A-Z][A-Z\d_]*(?![\w$])/;
const PUTOUT_FORM = /(?<![\w$])__(?:[a-z]|args|body|object|array|imports)(?![\w$])/;

/** For a pattern of Putout's form that matched nothing. */
export function hintForOldForm(pattern: string, instead: string): string | undefined {
  const [name] = DOLLAR_FORM.exec(pattern) ?? [];

  return (
    name && `'${pattern}' matched nothing. In this form '${name}' is an ordinary name: write '__a', or use ${instead}.`
  );
}

/** For a transform that found nothing. */
export function hintFor(transform: NamedTransform): string | undefined {
  if ('from' in transform)
    return hintForOldForm(transform.from, transform.origin ? '"pattern" and "rewrite"' : '--pattern and --rewrite');

  const [name] = PUTOUT_FORM.exec(transform.pattern) ?? [];

  return (
    name &&
    `'${transform.pattern}' matched nothing. In this form '${name}' is an ordinary name: write '$A' for one node, and '$$$A' for any number.`
  );
}
