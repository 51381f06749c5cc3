import { BIGINT_PATTERN } from '@shapewright/core/internal';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function writePage(title: string, folder: string): string {
  const base = escapeHtml(folder);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="${base}favicon-32x32.png">
    <link rel="stylesheet" href="${base}swagger-ui.css">
    <link rel="stylesheet" href="${base}index.css">
  </head>
  <body>
    <div id="docs"><noscript>This page needs JavaScript.</noscript></div>
    <script src="${base}swagger-ui-bundle.js"></script>
    <script src="${base}start.js"></script>
  </body>
</html>
`;
}

/**
 * The script that starts Swagger UI. It turns off the badge, which would send the document's address to
 * swagger.io, and shows descriptions as text, where Swagger UI would make links, images and forms of them.
 * With `findsServer`, calls go to `rootUrl` as the browser sees it: only it knows what a proxy has stripped.
 */
export function writeScript(rootUrl: string, documentPath: string, findsServer: boolean): string {
  return `{
  const here = document.currentScript.src;
  // Swagger UI sends a few labels of its own through the same component.
  const ownLabel = /^<i>(Available values|Default value)<\\/i> :/;
  const asText = (_Markdown, { React }) => ({ source }) =>
    typeof source === 'string' && source !== ''
      ? React.createElement('div', { className: 'renderedMarkdown' },
          React.createElement('p', { style: { whiteSpace: 'pre-wrap' } }, source.replace(ownLabel, '$1:')))
      : null;
  const root = new URL(${JSON.stringify(rootUrl)}, here);
  const servers = [{ url: root.href.replace(/\\/$/, '') }];
  // From a bigint's pattern, Swagger UI would propose up to a thousand digits.
  const withExample = (_key, part) =>
    part?.pattern === ${JSON.stringify(BIGINT_PATTERN)} && !('default' in part) ? { examples: ['1'], ...part } : part;
  const updateJsonSpec = (update) => (spec) =>
    update(JSON.parse(JSON.stringify(${findsServer} ? { ...spec, servers } : spec), withExample));
  // Base64 is text, and Swagger UI would ask for a file and send its bytes.
  function afterLoad() {
    const isFile = this.fn.isFileUploadIntended;
    this.fn.isFileUploadIntended = (schema, ...rest) =>
      (schema?.get?.('format') ?? schema?.format) !== 'byte' && isFile(schema, ...rest);
  }
  SwaggerUIBundle({
    dom_id: '#docs',
    url: new URL(${JSON.stringify(rootUrl + documentPath.slice(1))}, here).href,
    oauth2RedirectUrl: new URL('oauth2-redirect.html', here).href,
    validatorUrl: null,
    queryConfigEnabled: false,
    deepLinking: true,
    plugins: [() => ({ afterLoad, wrapComponents: { Markdown: asText }, statePlugins: { spec: { wrapActions: { updateJsonSpec } } } })],
  });
}
`;
}
