// Remove control characters and invalid bytes; keep tabs and the text of every language
line.replace(/(?!\t)[\p{Cc}\p{Cs}]/gu, '')
