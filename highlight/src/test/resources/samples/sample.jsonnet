// A comment
local name = 'jted'; { count: 1 }
