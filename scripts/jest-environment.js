// Jest's Node environment, with an ordinary global object. In Jest's own, each look-up of a global such as `Math` goes
// through an interceptor and a proxy, which makes a simulation several times slower than it is in the product.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

module.exports = class PlainGlobalEnvironment extends TestEnvironment {
  constructor(config, context) {
    // Jest has no option for this, and makes the context in its constructor.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
  }
};
