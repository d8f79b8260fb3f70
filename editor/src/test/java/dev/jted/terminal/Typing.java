package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** Feeds a decoder as a terminal would. In the strings, ␛ stands for ESC. */
final class Typing {
  final List<Input> inputs = new ArrayList<>();
  int deviceReplies;
  final Decoder decoder = new Decoder(inputs::add, () -> deviceReplies++);

  static byte[] bytes(String written) {
    return written.replace('␛', '\033').getBytes(UTF_8);
  }

  /** What a burst of bytes and then a silence decode to. */
  static List<Input> decode(String written) {
    return new Typing().send(written).pause().inputs;
  }

  static List<Input> keys(String... names) {
    return List.of(names).stream().<Input>map(Key::parse).toList();
  }

  Typing send(String written) {
    byte[] bytes = bytes(written);
    return send(bytes, bytes.length);
  }

  Typing send(byte[] bytes, int readSize) {
    for (int at = 0; at < bytes.length; at += readSize) {
      decoder.feed(bytes, at, Math.min(bytes.length, at + readSize));
    }
    return this;
  }

  Typing pause() {
    decoder.settle();
    return this;
  }
}
