# Completes jted's flags and the names of transforms. It starts no JVM, so Tab answers at once.

function __jted_transforms
  set -l settings (string match -- '/*' "$XDG_CONFIG_HOME"; or echo ~/.config)
  for file in $settings/jted/transforms/*.js
    string replace -rf -- '^.*/([\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]*)\.js$' '$1\tYours' $file
  end
  __jted_shipped
end

# Made by ManualTest from here.
function __jted_shipped
  printf '%s\t%s\n' align 'Line the words up in columns, as column -t does, and keep the first line\'s indentation'
  printf '%s\t%s\n' ansi-to-html 'Turn ANSI colours and styles into HTML spans, for use inside <pre>'
  printf '%s\t%s\n' camel-case 'Rewrite snake_case names as camelCase'
  printf '%s\t%s\n' count 'Count the copies of each line, the most frequent first'
  printf '%s\t%s\n' dedupe 'Keep only the first copy of each line'
  printf '%s\t%s\n' drop-blank 'Drop lines that are empty or only white space'
  printf '%s\t%s\n' expand-tabs 'Replace tabs with spaces, up to the next tab stop'
  printf '%s\t%s\n' json-field 'Take one field from each line of JSON, and drop the lines without it'
  printf '%s\t%s\n' json-pretty 'Spread each line of JSON over several indented lines'
  printf '%s\t%s\n' number 'Put the line number before each line, as cat -n does'
  printf '%s\t%s\n' printable 'Remove control characters and invalid bytes; keep tabs and the text of every language'
  printf '%s\t%s\n' replay-ansi 'Play cursor moves, erasing, backspace and carriage return, and keep what a terminal would show'
  printf '%s\t%s\n' reverse 'Put the last line first, as tac does'
  printf '%s\t%s\n' snake-case 'Rewrite camelCase names as snake_case'
  printf '%s\t%s\n' sort 'Sort the lines by character code, as LC_ALL=C sort does'
  printf '%s\t%s\n' squeeze-blank 'Keep only the first of several blank lines'
  printf '%s\t%s\n' strip-ansi 'Remove ANSI escape sequences: colours, cursor moves, titles and links'
  printf '%s\t%s\n' sum 'Add up the numbers, one on each line, without rounding'
  printf '%s\t%s\n' trim 'Remove white space from both ends of each line'
  printf '%s\t%s\n' trim-end 'Remove white space from the end of each line'
end
complete -c jted -l stdout -d 'Edit on the terminal, and print the buffer on quit'
complete -c jted -o e -x -d 'Transform with JavaScript over line, fields, lines, text, row, rows or json'
complete -c jted -o f -rF -d 'Transform with a script file'
complete -c jted -o t -xa '(__jted_transforms)' -d 'Transform with a saved one, such as trim or dedupe'
complete -c jted -l begin -x -d 'Run this first; the script sees its variables'
complete -c jted -l end -x -d 'Run this last, and print only its value'
complete -c jted -l arg -x -d 'Set args.NAME; NAME=@FILE gives it the text of a file'
complete -c jted -l together -d 'Transform all files as one text, with one header'
complete -c jted -o F -x -d 'Split fields or the cells of a table there'
complete -c jted -l header-row -x -d 'Take line N as the header of a table'
complete -c jted -l no-header -d 'Read a table that has no header'
complete -c jted -l to -xa 'csv tsv' -d 'Write the results as a table: csv or tsv'
complete -c jted -l allow-formulas -d 'Let --to write cells that a spreadsheet would run'
complete -c jted -l glob -x -d 'Transform only the files that match'
complete -c jted -l encoding -xa 'utf-8 utf-16le utf-16be latin1 windows-1252' -d 'Read and write this encoding; FROM:TO converts'
complete -c jted -l line-ends -xa 'lf crlf cr' -d 'End every line with lf, crlf or cr'
complete -c jted -o i -d 'Rewrite the transformed files'
complete -c jted -l diff -d 'Print what the transform would change, as a patch'
complete -c jted -l undo -d 'Restore what the last -i run from this folder rewrote'
complete -c jted -l run -rF -d 'Run a console script with no screen'
complete -c jted -l search -x -d 'Print the best fuzzy matches as path:line:col:text'
complete -c jted -l limit -x -d 'Print at most N matches (50 unless told)'
complete -c jted -l prepare -d 'Make the start-up cache now, not in the background'
complete -c jted -l doctor -d 'Print what a bug report needs, and what to mend'
complete -c jted -l standby -xa 'start stop status' -d 'start, stop or status of the process that waits, warmed up'
complete -c jted -l help -d 'Print a summary of the command line'
complete -c jted -l version -d 'Print the version'
# Made by ManualTest up to here.
