export default [{ key: 'needs-new', code: 'class Cat {}\nCat();', fixed: 'class Cat {}\nnew Cat();' }];
