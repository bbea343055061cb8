// Every explanation and every repair's title. As labels, their keys have `hint-` and `fix-` before them.
// A value is a name, a piece of code or a number, and never a word that would need translating.
const SWITCH_OFF = 'To allow it, switch strict mode off (strict: false).';

const SYNTAX = {
  unclosed: 'The `{open}` on line {line} is never closed: its `{close}` is missing.',
  unopened: 'A `{close}` has nothing to close. Its `{open}` seems to be missing on line {line}.',
  'closes-nothing': 'There is one `{text}` too many, on line {line}.',
  mismatched: 'The `{open}` on line {line} must be closed by `{close}`, but it is closed by `{found}`.',
  swapped: 'On line {line}, `{first}` must come before `{second}`.',
  'too-few-closers':
    'JavaScript did not expect `{found}` here. There are more `{open}` than `{close}`, so one of them is never closed.',
  'too-many-closers':
    'JavaScript did not expect `{found}` here. There are more `{close}` than `{open}`, so one has nothing to close.',
  'missing-between':
    'JavaScript found `{right}` straight after `{left}`, and expected `{text}` between them.',
  'missing-either':
    'JavaScript found `{right}` straight after `{left}`, and expected something between them, such as `{text}` or `{other}`.',
  'missing-after': 'JavaScript expected `{text}` after `{left}`, at the end of line {line}.',
  'missing-before': 'JavaScript expected `{text}` before `{right}`, on line {line}.',
  extra: 'The `{text}` on line {line} does not belong there.',
  'method-with-word': 'In a class, a method or a field is written without `{text}` before its name.',
  mistaken: 'On line {line}, JavaScript found `{from}` where it expected `{to}`.',
  'colon-in-object': 'In an object, a key and its value have `:` between them, not `=`.',
  'compare-not-assign':
    'A single `=` stores a value in what stands on its left. To compare two values, use `===`.',
  'const-without-value':
    'A `const` must get its value where it is declared. For one that gets it later, use `let`.',
  'arrow-object':
    'After `=>`, a `{` starts the body of the function. To return an object, put it in parentheses.',
  'needs-parentheses': 'What follows `{word}` must be in parentheses.',
  'call-parentheses': 'To call `{name}`, put what it is given in parentheses.',
  'else-condition': '`else` takes no condition. For another test, write `else if`.',
  'semicolon-after-if':
    'The `;` after the condition ends the `if` there, so this `else` has no `if` to belong to.',
  'class-parentheses': 'A class has no parentheses after its name. Parameters go in its `constructor`.',
  'this-in-class':
    'Directly in a class, a field is written without `this.`; statements go in the `constructor`.',
  'arrow-return': 'An arrow function without braces returns its value by itself, and takes no `return`.',
  'half-comparison':
    'Each side of `{joint}` must be a whole comparison, so `{sign}` needs a value on its left too.',
  'half-conditional': 'A `?` needs a `:` after it, with the value for when the condition is false.',
  'unquoted-text': 'Text must be in quotes, or JavaScript reads it as code.',
  'keys-in-array': 'Square brackets hold only items. For keys with values, use an object, in braces.',
  'items-in-object': 'Braces hold keys with values. For a list of items, use an array, in square brackets.',
  thousands: 'A comma separates two values, so a number cannot have one in it.',
  'bad-escape':
    'In a string, a backslash starts a special character, such as `\\n`. For a backslash itself, write two.',
  'misspelt-keyword': 'JavaScript does not know the word `{from}` on line {line}. Did you mean `{to}`?',
  'needs-space': '`{from}` is read as one word. Did you mean `{to}`?',
  'name-in-pieces': '`{from}` cannot be a name, since a name has no spaces or dashes in it.',
  'quote-missing': 'A string on line {line} has a quote at only one end. It needs the same quote at both.',
  'backtick-missing': 'A template string on line {line} has a backtick at only one end.',
  'quotes-differ': 'A string on line {line} starts with one kind of quote and ends with another.',
  'quote-inside':
    'A quote inside the string on line {line} ends it early. Put a backslash before that quote.',
  'quote-twice': 'There is one quote too many on line {line}.',
  'tall-string':
    'The string on line {line} goes on to the next line. Only a string in backticks can do that.',
  'comment-sign': 'In JavaScript a comment starts with `//`, not `{from}`.',
  'unclosed-comment': 'The comment that starts with `/*` on line {line} never ends with `*/`.',
  'unclosed-pattern':
    'The `/` on line {line} has no value before it to divide, so it starts a regular expression, which never ends.',
  'bad-pattern':
    'What stands between two `/` on line {line} is read as a regular expression, and is not a valid one.',
  'ends-too-soon': 'The code ends after `{left}`, in the middle of a statement.',
  'cannot-start': 'A statement cannot start with `{found}`.',
  'expected-value': 'JavaScript expected a value after `{left}`, and found `{found}`.',
  'expected-name': 'JavaScript expected a name after `{left}`, and found `{found}`.',
  'expected-sign': 'JavaScript found `{found}` after `{left}`. What could stand there: `{signs}`.',
  unexpected: 'JavaScript did not expect `{found}` after `{left}`.',
  'needs-async':
    '`await` works only in a function that is marked `async`, and the function on line {line} is not.',
  'cannot-be-async':
    '`await` works only in an `async` function, which the constructor, getter or setter on line {line} cannot be. Move it to a method.',
  'needs-star':
    '`yield` works only in a generator, which is marked with `*`. The function on line {line} is not one.',
  redeclared: '`{name}` is already declared, on line {line}. Give one of the two another name.',
  'redeclared-variable':
    '`{name}` is already declared, on line {line}. To give it a new value, leave out `{word}`.',
  'declared-twice': 'Line {line} declares a name that is already declared. Give one of the two another name.',
  'private-name': '`{name}` can be used only inside a class that declares it.',
  reserved: '`{word}` has a meaning of its own in JavaScript, so it cannot be a name.',
  'reserved-in-strict': `Strict mode keeps the word \`{word}\` for the language, so it cannot be a name. ${SWITCH_OFF}`,
  'leading-zero': `Strict mode forbids a leading zero, as in \`{number}\`, since old JavaScript reads it as base 8. ${SWITCH_OFF}`,
  'strict-syntax': `Strict mode forbids this. ${SWITCH_OFF}`,
  'jump-outside-loop':
    '`break` and `continue` work only directly in a loop (`break` in a `switch` too). To leave a function, such as a `forEach` callback, use `return`.',
  'name-after-number': 'A name cannot start with a digit, and a number cannot have letters after it.',
  'not-assignable':
    'Only a variable or a property can be given a value, and it must stand on the left of the `=`.',
  'import-in-block':
    '`import` and `export` cannot stand inside braces. Check that all that was opened above is closed.',
  'misplaced-super':
    '`super(…)` works only in the `constructor` of a class that `extends` another, and `super.name` only in a method.',
  'two-constructors': 'A class can have only one `constructor`.',
  'lonely-try': 'A `try` block must be followed by `catch` or `finally`.',
  'mixed-operators': '`??` needs parentheses when it is mixed with `&&` or `||`.',
};

const FOREIGN = {
  'curly-quotes':
    'Curly quotes, such as {char} on line {line}, usually come from a paste. JavaScript needs straight ones: \' or ".',
  invisible: 'There is an invisible character ({code}) on line {line}, probably from a paste.',
  lookalike: '{char} ({code}) only looks like `{to}`, and probably came from a paste.',
  'strange-character':
    'The character {char} on line {line} means nothing in JavaScript, except in a string or a comment.',
  typescript:
    'Line {line} has a type in it, which is TypeScript. This code runs as JavaScript, which has no way to write types.',
  jsx: 'This is JSX, which a tool must turn into JavaScript first. Here, make elements with `document.createElement`, or put the markup in a string.',
  html: 'This looks like HTML. Only JavaScript goes here, without `<script>` tags.',
  python:
    'Line {line} looks like Python. JavaScript puts a condition in `( )` and a block in `{ }`, and starts a function with `function`.',
  java: 'Line {line} looks like Java, which is another language. JavaScript needs no `public`, no types and no `main`.',
  c: 'Line {line} looks like C, C++ or C#. This code runs as JavaScript.',
  'foreign-word': '`{from}` is how {language} says it. JavaScript has `{to}`.',
  'java-type':
    'In Java or C a declaration starts with a type, such as `{from}`. In JavaScript it starts with `{to}`.',
};

const NAMES = {
  'near-name': 'Nothing here is named `{name}`. Did you mean `{near}`?',
  'near-declared':
    'Nothing here is named `{name}`, but line {line} declares `{near}`. The two must be spelt alike, capitals too.',
  'other-of-two': '`{name}` and `{near}` are two different things here. Did you mean `{near}`?',
  'unknown-name':
    'Nothing here is named `{name}`. Declare it with `let` or `const` first; or, if it is meant as text, put it in quotes.',
  'unknown-function':
    'There is no function or class named `{name}` here. It must be defined before it can be called.',
  'undeclared-strict':
    '`{name}` is given a value, but was never declared. Declare {name} with `let` or `const`. (With strict mode off, by strict: false, it would become a global.)',
  'undeclared-write':
    '`{name}` is given a value, but was never declared. Declare {name} with `let` or `const`.',
  'other-block': '`{name}` is declared on line {line}, inside a block or a loop, and exists only there.',
  'other-function':
    '`{name}` is declared on line {line}, where this code cannot see it: a name exists only inside the function or block that declares it.',
  'other-parameter':
    '`{name}` is a parameter of the function on line {line}, and exists only inside that function.',
  'needs-this': '`{name}` is a property, not a variable, so a method must reach it as `{to}`.',
  'needs-owner': '`{name}` belongs to `{owner}`, so it is written `{owner}.{name}`.',
  'needs-dot': 'Nothing here is named `{from}`. Did you mean `{to}`, with a dot?',
  'bare-key':
    'Between brackets, `{name}` is read as a variable, and there is none. For the property of that name, write `{to}`.',
  'arrow-arguments':
    'Only a function made with `function` has `arguments`. In an arrow function, use a rest parameter: `(...args) =>`.',
  'too-early': '`{name}` is used too early: it is declared on line {line}, which has not run yet.',
  'too-early-unseen':
    'A name is used before the line that declares it has run. That also happens when files import each other in a circle.',
  'needs-itself': '`{name}` is used in its own declaration, before it has a value.',
  'shadows-itself': 'Line {line} declares a new `{name}`, which hides the outer one and has no value yet.',
  constant:
    '`{name}` is declared with `const` on line {line}, so it cannot be given another value. Declare it with `let` if it has to change.',
  'constant-elsewhere': 'This name was declared with `const`, so it cannot be given another value.',
  'needs-new': '`{name}` makes objects, and must be called with `new`. The call on line {line} has none.',
  'takes-no-new': '`{part}` is called without `new`.',
  'arrow-constructed': '`{part}` is an arrow function, and `new` works only with a `class` or a `function`.',
  'not-a-class': '`{part}` is no class, so `new` and `extends` cannot use it.',
  'super-first':
    'In a class that `extends` another, the `constructor` must call `super(…)`, and do so before it uses `this`.',
  'circular-import':
    '`{name}` comes from {file}, which has not run that far yet: the files import each other in a circle. Use it later, inside a function, or move it to a third file.',
  'near-file': 'There is no `{name}` here. Did you mean `{near}`?',
  'near-export': '{file} exports `{near}`, not `{name}`.',
  'not-imported': '{file} exports `{name}`, but it must be imported before it can be used here.',
  'parameters-in-parentheses':
    'An arrow function with more than one parameter needs parentheses around them.',
  'not-exported': '{file} declares `{name}`, but has no `export` before it.',
  'no-default-export':
    '{file} has no `export default`. Its other exports are imported in braces: `import { … }`.',
  'only-default-export': '{file} has an `export default`, which is imported without braces.',
};

const VALUES = {
  'is-nothing': '`{part}` is `{value}` here, and that has no properties. Check where it gets its value.',
  'near-key': '`{part}` is undefined: `{owner}` has no `{key}`, but it does have `{near}`.',
  'near-key-unseen': '`{owner}` has no `{key}`. Did you mean `{near}`?',
  'other-word': '`{owner}` is of type {type}, which has `{near}` rather than `{key}`.',
  'no-member': '`{part}` is undefined: `{owner}` has no `{key}`. It has {keys}.',
  'no-member-of-type': '`{part}` is undefined: `{owner}` is of type {type}, and has no `{key}`.',
  'no-member-unseen': '`{owner}` has no `{key}`.',
  'member-of-other-type':
    '`{owner}` is of type {type}, and has no `{key}`. That belongs to another type, such as {other}.',
  'object-as-list':
    '`{owner}` is a plain object, and has no `{key}`. `Object.keys`, `Object.values` and `Object.entries` make an array of it.',
  'list-as-item':
    '`{owner}` is a list, and has no `{key}`, though its items may. Pick one by its index, or loop over them.',
  'property-set': '`{part}` is a property, not a method. Give it a value with `=`.',
  'prompt-cancelled': '`prompt` on line {line} gave null, as it does when the question is cancelled.',
  'bad-selector':
    'This is not a valid CSS selector. Check its brackets and quotes; an id or a class in one cannot start with a digit.',
  'not-a-node':
    'This needs an element, and was given something else. Make one with `document.createElement`, or check that the search for it found one.',
  'static-member': '`{key}` is `static`, so it belongs to the class and not to its objects: `{to}`.',
  'instance-member': '`{key}` belongs to the objects that `new {owner}` makes, not to the class itself.',
  'map-entry': '`{owner}` is a Map, whose entries are no properties. Read one with `{owner}.get(…)`.',
  'not-called':
    '`{owner}` is a function, and has no `{key}`. To use what it returns, call it, with parentheses.',
  'past-the-end':
    '`{part}` is undefined: the index is {key}, but the last index of `{owner}` is {last}. Counting starts at 0.',
  'empty-list': '`{part}` is undefined, because `{owner}` is empty.',
  'negative-index':
    '`{part}` is undefined: the index is {key}, and indexes start at 0. To count from the end, use `.at(…)`.',
  'broken-index': '`{part}` is undefined: the index is {key}, which is not a whole number.',
  'not-awaited':
    '`{owner}` is a promise, so it has no `{key}`. Use `await` to get the value that it promises.',
  'promise-called': '`{part}` is a promise. Use `await` to get the value that it promises.',
  'promise-looped':
    '`{part}` is a promise, and not yet a list. Use `await` to get the value that it promises.',
  'no-promise':
    'Only a promise has `{key}`, and `{name}` does not return one. An `async` function always does.',
  'already-awaited': '`await` has already taken the value out of its promise, so `{owner}` has no `{key}`.',
  'no-return': '`{call}` gives undefined, because `{name}` (line {line}) does not `return` a value.',
  'not-always-returned':
    '`{call}` gave no value. `{name}` (line {line}) may have reached its end without a `return`.',
  'break-after-return':
    '`{call}` gives undefined: the line break after `return` on line {line} ends that statement. Start the value on the same line.',
  'for-each-result': '`forEach` always gives undefined. For a new array of the results, use `map`.',
  'found-none': '`{method}` on line {line} gave undefined: no item passed its test.',
  'matched-none': '`{method}` on line {line} gave null: the text does not match the pattern.',
  'got-none': '`{call}` on line {line} found nothing under that key.',
  'took-none': '`{call}` on line {line} gave undefined, as it does when the array is empty.',
  'never-set': '`{name}` is undefined: it is declared on line {line}, but never given a value.',
  'not-yet-set': '`{name}` is still undefined here. It gets its value later, on line {line}.',
  'set-later': '`{name}` gets its value on line {line}, in a callback that has not run yet.',
  'argument-missing': '`{name}` is undefined, because the call `{call}` on line {line} gives nothing for it.',
  'argument-is-nothing': '`{name}` has no value, because `{part}` had none in the call on line {line}.',
  'nothing-to-unpack':
    'There is no object here to take the names in `{ }` from. Check that the call passes one.',
  'detached-method':
    '`{part}` on line {line} takes the method away from its object, so `this` is lost when it is called.',
  'callback-this':
    'The `function` on line {line} has its own `this`, which is not the object of the method around it. An arrow function would share that one.',
  'arrow-this':
    '`{name}` on line {line} is an arrow function, so its `this` is not the object. Write it as a method: `{name}() { … }`.',
  'plain-call-this':
    'This function was not called on an object, as in `object.method()`, so it has no `this`.',
  'no-element': '`{call}` on line {line} gave null: no element matches.',
  'near-element': '`{call}` on line {line} gave null: no element matches. The page does have `{near}`.',
  'id-with-sign': '`getElementById` takes the id alone, `{near}`. The `#` or `.` is for `querySelector`.',
  'element-not-there':
    '`{call}` on line {line} gave null. The HTML has such an element, but it was not in the page at that moment.',
  'not-a-function': '`{part}` is of type {type}. Only a function can be called with parentheses.',
  'no-function': '`{part}` is not a function, so it cannot be called with parentheses.',
  'nothing-called': '`{part}` is `{value}` here, so there is nothing to call. Check where it gets its value.',
  'property-called': '`{part}` is a value, not a method. Leave out the parentheses.',
  'list-called': '`{part}` is of type {type}. To read from it, use square brackets, not parentheses.',
  'number-called':
    '`{part}` is a number, and parentheses after it are read as a call. To multiply or add, write the sign.',
  'joined-lines':
    'Line {line} starts with a bracket or a backtick, so JavaScript joins it to line {above}. End line {above} with a semicolon.',
  'joined-values':
    'On line {line}, nothing stands between `{left}` and the next value, so the two are read as one. A comma or an operator is missing.',
  'needs-callback': '`{method}` must be given a function.',
  'callback-called':
    '`{call}` calls the function at once, and `{method}` gets only its result. Give `{method}` the function itself.',
  'object-looped':
    '`{part}` is a plain object, which has no items to go through. Use `Object.keys`, `Object.values` or `Object.entries`.',
  'function-looped': '`{part}` is a function. To go through what it returns, call it, with parentheses.',
  'not-iterable':
    '`{part}` is of type {type}, which has no items to go through, as an array or a string has.',
  'not-iterable-unseen': '`{part}` has no items to go through, as an array or a string has.',
  'nothing-looped':
    '`{part}` is `{value}` here, so it has no items to go through. Check where it gets its value.',
  'needs-for-await': '`{part}` gives its items later, one by one. Go through them with `for await`.',
  'json-bad':
    'The text is not valid JSON. Keys and strings need double quotes, brackets must pair up, and no comma may follow the last item.',
  'json-not-text': '`JSON.parse` needs text, but `{part}` is of type {type}.',
  'json-reply':
    'The reply is not JSON. A server often sends an HTML page instead, when the address is wrong or it has failed. Check `response.ok`, and print `await response.text()` to see what came.',
  'json-empty': 'The text is empty, and that is not valid JSON.',
  'json-html': 'The text is HTML, not JSON: `{text}`.',
  'json-stringified': 'The text is `{text}`: an object was turned into a string without `JSON.stringify`.',
  'json-plain-text': '`{text}` is plain text, not JSON. In JSON, even a lone string is in double quotes.',
  'json-quotes': 'JSON needs double quotes, and this text has single ones.',
  'json-keys': 'In JSON, each key must be in double quotes.',
  'json-comma': 'JSON allows no comma after the last item.',
  'json-cycle': 'This object contains itself, so its JSON would never end.',
  'bigint-mix':
    'A BigInt and a number cannot be mixed in arithmetic. Convert one, with `BigInt(…)` or `Number(…)`.',
  'empty-reduce':
    'The array is empty, so `reduce` has nothing to start from. Give it a first value, after the function.',
  'array-length': 'The length of an array must be a whole number, from 0 to about four billion.',
};

const RECURSION = {
  overflow: 'A function keeps calling itself. Check that the recursion has a case that ends it.',
  'no-base-case':
    '`{name}` calls itself on line {line} every time, so the recursion never ends. It needs a case in which it returns without that call.',
  'same-arguments':
    '`{name}` calls itself on line {line} with the same arguments, so the recursion gets no nearer to its end.',
  'base-case-missed':
    '`{name}` kept calling itself on line {line} until there was no room for more calls. Check that `{call}` reaches the case that ends the recursion.',
  'mutual-recursion':
    '`{name}` and `{other}` kept calling each other. Check that the recursion has a case that ends it.',
  'accessor-loop':
    '`{part}` on line {line} runs this same getter or setter again, without end. Keep the value under another name, such as `_{name}`.',
};

const SETTING = {
  'node-name': '`{name}` belongs to Node.js, and this code runs in a browser.',
  'node-modules':
    '`{name}` belongs to Node.js, and this code runs in a browser. Use `import` and `export` instead.',
  'no-page':
    "This code runs in a worker, which has no page and so no `{name}`. Run it in the DOM environment (env: 'dom').",
  'network-off':
    'The network is off here, so the request to {origin} was blocked. The author can allow it by listing that origin in "allow".',
  'whole-address':
    'This code has no site of its own, so an address must be whole, as in https://example.com/data.json.',
  'string-write':
    'A string cannot be changed; make a new one instead. Strict mode makes this an error, and otherwise it would do nothing.',
  'getter-write':
    'This property has a getter and no setter, so it can only be read. Strict mode makes this an error, and otherwise it would do nothing.',
  'frozen-write':
    'This property is read-only, or its object is frozen. Strict mode makes this an error, and otherwise it would do nothing.',
  'strict-write':
    'This cannot be changed. Strict mode makes trying an error; with it off (strict: false), nothing would happen.',
};

export const HINTS = { ...SYNTAX, ...FOREIGN, ...NAMES, ...VALUES, ...RECURSION, ...SETTING };

export const FIXES = {
  add: 'Add `{text}`',
  'add-after-line': 'Add `{text}` after line {line}',
  'await-and-async': 'Add `await`, and mark the function `async`',
  remove: 'Remove `{text}`',
  change: 'Change `{from}` to `{to}`',
  'change-on-line': 'Change `{from}` to `{to}` on line {line}',
  swap: 'Put `{first}` before `{second}`',
  wrap: 'Add the parentheses',
  'add-quote': 'Add the quote',
  'add-backtick': 'Add the backtick',
  'remove-quote': 'Remove the quote',
  'match-quotes': 'Use the same quote at both ends',
  escape: 'Add a backslash',
  'use-backticks': 'Use backticks',
  'add-quotes': 'Put it in quotes',
  'double-backslashes': 'Double the backslashes',
  retype: 'Replace the pasted characters',
  assign: 'Use `=`',
  import: 'Import `{name}`',
  straighten: 'Use straight quotes',
  'remove-invisible': 'Remove the invisible characters',
  'remove-tags': 'Remove the tags',
  'remove-types': 'Remove the types',
  declare: 'Declare `{name}`',
  'declare-outside': 'Declare `{name}` before the block',
  'move-up': 'Declare `{name}` before line {line}',
  'join-lines': 'Join the two lines',
  'use-arrow': 'Use an arrow function',
};
