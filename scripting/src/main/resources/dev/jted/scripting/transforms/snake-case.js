// Rewrite camelCase names as snake_case
line.replace(/\b[a-z][a-z0-9]*[A-Z][A-Za-z0-9]*\b/g,
  name => name.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase())
