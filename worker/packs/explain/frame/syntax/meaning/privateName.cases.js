export default [
  { key: 'private-name', code: 'class A { #count }\nnew A().#count;' },
  {
    key: 'near-name',
    code: 'class A { #count; m() { this.#cuont } }',
    fixed: 'class A { #count; m() { this.#count } }',
  },
];
