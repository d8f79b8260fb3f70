# A comment
all: a.o
	$(CC) -o $@ $^
