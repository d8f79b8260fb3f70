// A comment
const name: string = "jted";
