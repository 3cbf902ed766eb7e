// Flags: --expose-gc
const vm = require('node:vm');

const sandbox = {};
console.log(vm.runInNewContext('gc', sandbox).name, vm.runInNewContext('gc()'), sandbox);
console.log(typeof vm.createContext(vm.constants.DONT_CONTEXTIFY).gc);
