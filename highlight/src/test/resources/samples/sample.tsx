// A comment
const link = <a href="x">{name as string}</a>;
