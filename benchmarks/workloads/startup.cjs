// The smallest useful program: load a native package and call it once.
console.log(require('bcrypt').hashSync('secret', 4).length);
