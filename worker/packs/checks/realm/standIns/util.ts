// For the titles of `test.each`: Node's own function, packaged for browsers.
export { format } from 'node-inspect-extracted';
