export default [
  {
    key: 'no-element',
    code: 'document.querySelector("table").remove()',
    html: '<p id="title" class="note"></p>',
  },
  {
    key: 'near-element',
    code: 'document.querySelector("note").remove()',
    fixed: 'document.querySelector(".note").remove()',
    html: '<p id="title" class="note"></p>',
  },
  {
    key: 'id-with-sign',
    code: 'document.getElementById("#title").remove()',
    fixed: 'document.getElementById("title").remove()',
    html: '<p id="title" class="note"></p>',
  },
  {
    key: 'element-not-there',
    code: 'document.body.innerHTML = "";\ndocument.querySelector("p").remove()',
    html: '<p id="title" class="note"></p>',
  },
];
