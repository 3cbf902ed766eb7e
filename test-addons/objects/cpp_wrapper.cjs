// Flags: --expose-gc
const { collectUntil, load } = require('../fixtures/support.cjs');

const addon = load('cpp_wrapper');
const { Account } = addon;
function thrownBy(action) {
  try {
    return `nothing, but returned ${action()}`;
  } catch (error) {
    return error;
  }
}

async function main() {
  globalThis.kept = new Account(10);
  console.log(globalThis.kept.deposit(2.5).deposit(1).balance, Account.currency);
  for (const action of [
    () => new Account(-1),
    () => new Account('ten'),
    () => Account(1),
    () => globalThis.kept.deposit(),
    addon.throwStandard,
  ]) {
    console.log(String(thrownBy(action)));
  }
  for (const value of [new SyntaxError('deep'), 'text', 5, null]) {
    const thrown = thrownBy(() =>
      addon.callThrough(() =>
        addon.callThrough(() => {
          throw value;
        }),
      ),
    );
    console.log(
      `${value} crosses two native frames unchanged: ${thrown === value}, destructors run: ${addon.unwoundFrames()}`,
    );
  }
  console.log(addon.catchFrom(() => addon.callThrough(addon.throwStandard)));

  const progress = [];
  console.log('remainder', await addon.remainder(17, 5, (left) => progress.push(left)));
  console.log(await addon.remainder(1, 0, () => {}).catch(String));
  const counted = [];
  await addon.countOnThread((count) => counted.push(count));
  console.log(`progress ${progress}, counted ${counted}`);

  (() => Array.from({ length: 100 }, (_, i) => new Account(i)))();
  await collectUntil(() => addon.destroyedAccounts() >= 100);
  console.log('accounts destroyed:', addon.destroyedAccounts());
}
main();
