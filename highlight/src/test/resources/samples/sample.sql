-- A comment
SELECT name FROM users WHERE id = 'a';
