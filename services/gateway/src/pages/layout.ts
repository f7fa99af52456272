import { hash } from 'node:crypto';
import { PATHS, type Site } from '#contracts';
import { Markup, markup } from './html.js';
import { stylesheet } from './stylesheet.js';

export interface Page {
  body: string;
  /** The Content-Security-Policy, which allows this page's own style and script and nothing else. */
  policy: string;
}

type Brand = Pick<Site, 'displayName' | 'color' | 'logo'>;

const UNBRANDED: Brand = { displayName: 'Entente', color: '#2f54c7' };

const hashSource = (text: string) => `'sha256-${hash('sha256', text, 'base64')}'`;

const styles = new WeakMap<Brand, { css: Markup; source: string }>();

function styleOf(brand: Brand): { css: Markup; source: string } {
  const known = styles.get(brand);
  if (known) return known;
  const css = stylesheet(brand.color);
  const style = { css: new Markup(css), source: hashSource(css) };
  styles.set(brand, style);
  return style;
}

interface Extras {
  script?: string;
  /** The URLs that the page loads in frames. */
  frames?: string[];
  refresh?: { seconds: number; url: string };
}

export function page(
  site: Site | undefined,
  title: string,
  content: Markup,
  { script, frames = [], refresh }: Extras = {},
): Page {
  const brand = site ?? UNBRANDED;
  const { css, source } = styleOf(brand);
  const [initial = ''] = brand.displayName.toUpperCase();
  const emblem = brand.logo
    ? markup`<img src="${PATHS.logo}" alt="">`
    : markup`<span class="monogram" aria-hidden="true">${initial}</span>`;
  const body = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">${refresh && markup`<meta http-equiv="refresh" content="${String(refresh.seconds)};url=${refresh.url}">`}
<title>${title} &#183; ${brand.displayName}</title>
<link rel="icon" href="${brand.logo ? PATHS.logo : 'data:,'}">
<style>${css}</style>
</head>
<body>
<header>${emblem}<span>${brand.displayName}</span></header>
<main>${content}</main>
${script && markup`<script>${new Markup(script)}</script>`}
</body>
</html>`;
  // No form-action: browsers apply it to the redirects that follow a form, and those lead wherever a partner likes.
  const policy = [
    "default-src 'none'",
    `style-src ${source}`,
    ...(script ? [`script-src ${hashSource(script)}`] : []),
    ...(frames.length > 0 ? [`frame-src ${[...new Set(frames.map((url) => new URL(url).origin))].join(' ')}`] : []),
    "img-src 'self' data:",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return { body: body.text, policy: policy.join('; ') };
}
