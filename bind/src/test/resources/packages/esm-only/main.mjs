const greeting = await Promise.resolve('hello');
export default (name) => `${greeting} ${name}`;
