export default {
  key: 'misspelling',
  marked: [
    ['[].lenght', 'lenght'],
    ['document.body.innerHtml = ""', 'innerHtml'],
    ['const user = { email: 1 }; user.emial', 'emial'],
    ['class A { constructor() { this.count = 0 } m() { return this.cout } }', 'cout'],
  ],
  sound: ['const o = JSON.parse(""); o.values; o.lengths; o.valve; o.side; o.targets; o.vaule = 1; o.vaule'],
};
