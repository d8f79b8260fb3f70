// Keep only the first of several blank lines
line.trim() !== '' || context.previous?.trim() !== ''
