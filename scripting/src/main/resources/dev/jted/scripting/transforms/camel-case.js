// Rewrite snake_case names as camelCase
line.replace(/\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b/g,
  name => name.replace(/_(.)/g, (_, first) => first.toUpperCase()))
