package dev.jted.terminal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** Feeds a decoder as a terminal would. In the strings, ␛ stands for ESC. */
public final class Keyboard {
  final List<Input> inputs = new ArrayList<>();
  int deviceReplies;
  final InputDecoder decoder =
      new InputDecoder(
          typed -> inputs.add(KeyCodes.typed(typed)), inputs::add, () -> deviceReplies++);

  public static byte[] bytes(String written) {
    return written.replace('␛', '\033').getBytes(UTF_8);
  }

  /** What a burst of bytes and then a silence decode to. */
  static List<Input> decode(String written) {
    return new Keyboard().send(written).pause().inputs;
  }

  static List<Input> keys(String... names) {
    return List.of(names).stream().<Input>map(Key::parse).toList();
  }

  Keyboard send(String written) {
    byte[] bytes = bytes(written);
    return send(bytes, bytes.length);
  }

  Keyboard send(byte[] bytes, int readSize) {
    for (int at = 0; at < bytes.length; at += readSize) {
      decoder.feed(bytes, at, Math.min(bytes.length, at + readSize));
    }
    return this;
  }

  Keyboard pause() {
    decoder.settle();
    return this;
  }
}
