export default [
  {
    key: 'near-key',
    code: 'const user = { name: "Ada" };\nuser.nmae.trim();',
    fixed: 'const user = { name: "Ada" };\nuser.name.trim();',
  },
  { key: 'near-key-unseen', code: 'String(1).toUppercase()', fixed: 'String(1).toUpperCase()' },
  { key: 'other-word', code: 'const list = [];\nlist.append(1);', fixed: 'const list = [];\nlist.push(1);' },
  {
    key: 'needs-dot',
    code: 'const user = { name: "Ada" };\nuser.nametrim();',
    fixed: 'const user = { name: "Ada" };\nuser.name.trim();',
  },
];
