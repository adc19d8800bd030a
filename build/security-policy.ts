import type { Plugin } from 'vite';

// Monaco writes <style> elements and style attributes as it draws, so inline styles have to be allowed.
const COMMON = ["default-src 'none'", "base-uri 'none'", "form-action 'none'", "img-src 'self' data:"];

const PAGE = [
  ...COMMON,
  "style-src 'self' 'unsafe-inline'",
  ...['script', 'worker', 'connect', 'font', 'manifest'].map((kind) => `${kind}-src 'self'`),
];

/** The policy of an exported file, which may run its one script and reach nothing. */
export function viewerPolicy(scriptHash: string): string {
  return [...COMMON, "style-src 'unsafe-inline'", `script-src 'sha256-${scriptHash}'`, 'worker-src blob:'].join('; ');
}

/** Puts the policy in the page itself, so that it holds on a host that sets no headers. */
export function securityPolicy(): Plugin {
  return {
    name: 'strata:security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE.join('; ')}" />`,
      ),
  };
}
