editor.find('\\d+', { regex: true });
editor.findNext('\\d+', { regex: true, wrap: true });
editor.type("it's 8");
editor.run('move.left', { times: 4 });
editor.run('delete.left', { times: 2 });
editor.type('"');
editor.replaceAll('ann', 'Zoë', { regex: true });
editor.run('editor.escape');
