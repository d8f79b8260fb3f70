// A comment
const greet = name => `hi ${name}`;
