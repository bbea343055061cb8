export default [
  { key: 'json-bad', code: 'JSON.parse("[1")' },
  { key: 'json-not-text', code: 'JSON.parse({})' },
  { key: 'json-empty', code: 'JSON.parse("")' },
  { key: 'json-html', code: 'const text = "<p>"; JSON.parse(text)' },
  { key: 'json-stringified', code: 'const text = String({}); JSON.parse(text)' },
  { key: 'json-plain-text', code: 'JSON.parse("hello")' },
  { key: 'json-quotes', code: 'JSON.parse("[\'a\']")' },
  { key: 'json-keys', code: 'JSON.parse("{ a: 1 }")' },
  { key: 'json-comma', code: 'JSON.parse("[1,]")' },
  { key: 'json-reply', code: 'await new Response("<p>").json()' },
];
