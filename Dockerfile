# Untried: no container engine was at hand. docs/install.md has the commands.
FROM maven:3-eclipse-temurin-25
WORKDIR /jted
COPY . .
RUN bin/install-packages git tmux && bin/install /usr/local
CMD ["jted"]
