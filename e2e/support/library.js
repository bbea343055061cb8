// What a lesson's <script src> loads.
window.library = document.querySelectorAll('p').length;
console.log('library');
