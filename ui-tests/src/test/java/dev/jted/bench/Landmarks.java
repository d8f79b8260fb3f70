package dev.jted.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Pieces of a file by which to tell what an editor shows.
 *
 * @param top from the lower part of the first screen, so that most of a frame is drawn before it
 * @param end from the last lines
 */
record Landmarks(String firstLine, String top, String end) {
  private static final int SAMPLE_BYTES = 8192;

  static Landmarks of(Path path) throws IOException {
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      List<String> head = lines(file, 0);
      List<String> tail = lines(file, file.length() - SAMPLE_BYTES);
      return new Landmarks(
          head.getFirst(),
          longestPiece(head.subList(30, 44)),
          longestPiece(tail.subList(tail.size() - 15, tail.size())));
    }
  }

  private static List<String> lines(RandomAccessFile file, long from) throws IOException {
    byte[] bytes = new byte[SAMPLE_BYTES];
    file.seek(from);
    file.readFully(bytes);
    return new String(bytes, ISO_8859_1).lines().toList();
  }

  /** Printable ASCII only, which every editor shows alike. */
  private static String longestPiece(List<String> lines) {
    return lines.stream()
        .flatMap(line -> Stream.of(line.split("[^ -~]", -1)))
        .map(String::strip)
        .max(Comparator.comparingInt(String::length))
        .orElseThrow();
  }
}
