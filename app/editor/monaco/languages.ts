// Highlighting is registered at once; the language service and its worker wait until they are asked.
import { languages } from 'monaco-editor/editor';
import * as css from 'monaco-editor/languages/definitions/css/css';
import * as html from 'monaco-editor/languages/definitions/html/html';
import * as javascript from 'monaco-editor/languages/definitions/javascript/javascript';
import * as typescript from 'monaco-editor/languages/definitions/typescript/typescript';
import { javascriptDefaults, typescriptDefaults } from 'monaco-editor/languages/features/typescript/register';
import * as serviceMode from 'monaco-editor/languages/features/typescript/tsMode';
import type { Surroundings } from '../types.ts';
import { environment } from './environment.ts';

const MODULE_DETECTION_FORCE = 3;
const RESOLUTION_BUNDLER = 100;
const ES_NEXT = 99;

/** What the worker environment has beyond a bare worker. */
const WORKER_EXTRAS = `
/** The stand-in for the global object. A write to it is reported as a leak. */
declare var window: typeof self;
/** Prints the message. */
declare function alert(message?: any): void;
/** Asks the reader for text. Returns null if they cancel. */
declare function prompt(message?: string, initial?: string): string | null;
/** Asks the reader a yes-or-no question. */
declare function confirm(message?: string): boolean;
`;

environment.serviceMode = serviceMode;

/** JavaScript's colours suit it, but a comment would break it. */
const json = { conf: { ...javascript.conf, comments: undefined }, language: javascript.language };

languages.register({ id: 'text' });
for (const [id, { conf, language }] of Object.entries({ css, html, javascript, typescript, json })) {
  // By its content type, HTML finds the language of a script or a style sheet within it.
  languages.register({ id, mimetypes: [`text/${id}`] });
  languages.setLanguageConfiguration(id, conf);
  languages.setMonarchTokensProvider(id, language);
}

for (const defaults of [javascriptDefaults, typescriptDefaults]) {
  defaults.setModeConfiguration({ completionItems: true, hovers: true, signatureHelp: true });
}

let configured: Partial<Surroundings> = {};

/** The service has one configuration for the page, so it follows the editor that has the focus. */
export function configureService(surroundings: Surroundings): void {
  const { env, strict, setup, globals } = surroundings;
  const declared = Object.entries(globals)
    .map(([name, value]) => `var ${name} = ${JSON.stringify(value)};`)
    .join('\n');
  for (const defaults of [javascriptDefaults, typescriptDefaults]) {
    if (env !== configured.env || strict !== configured.strict) {
      defaults.setCompilerOptions({
        allowJs: true,
        allowNonTsExtensions: true,
        allowImportingTsExtensions: true,
        noEmit: true,
        strict: defaults === typescriptDefaults,
        target: ES_NEXT,
        module: ES_NEXT,
        moduleResolution: RESOLUTION_BUNDLER as number,
        // As modules, snippets do not see each other's declarations.
        moduleDetection: MODULE_DETECTION_FORCE,
        lib: (env === 'dom'
          ? ['esnext', 'dom', 'dom.iterable']
          : ['esnext', 'webworker', 'webworker.iterable', 'webworker.asynciterable']
        ).map((name) => `lib.${name}.d.ts`),
      });
    }
    if (
      env !== configured.env ||
      setup !== configured.setup ||
      JSON.stringify(globals) !== JSON.stringify(configured.globals)
    ) {
      defaults.setExtraLibs([
        { filePath: 'file:///playpen.d.ts', content: env === 'worker' ? WORKER_EXTRAS : '' },
        { filePath: 'file:///globals.d.ts', content: declared },
        // Only a declaration file escapes being taken for a module, and its names stay global.
        { filePath: 'file:///setup.d.ts', content: setup },
      ]);
    }
  }
  configured = surroundings;
}
