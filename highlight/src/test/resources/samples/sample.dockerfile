# A comment
FROM debian
CMD ["sh"]
