// `node:assert`, for a suite that imports it. The slash asks for the package, and not for Node's own module.
// @ts-expect-error The package has no types.
export { default } from 'assert/';
