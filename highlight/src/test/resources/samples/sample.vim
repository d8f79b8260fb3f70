" A comment
let g:name = 'jted'
