package dev.jted.highlight;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random lines, dense in whatever opens and closes something in some language. */
final class Noise {
  private static final String[] PIECES =
      ("/* */ // \" ' ` ${ } { $( ) ( <script> </script> <style> </style> <a </a> /> > < <?php ?> <% %> {{ }} {{{ "
              + "<!-- --> <![CDATA[ ]]> \\ # r#\" \"# R\"( )\" \"\"\" ''' ``` ```c ```js --- a Ab f( 0x 1 http://a.b é 🍕 "
              + "\0 \r \f \t \u2028 \uffff = : ; , . [[ ]] /+ +/ << <<E E @ @@ $ % / * _ - + [ ] url( =begin")
          .split(" ", -1);

  private Noise() {}

  static List<String> lines(Random random, int count) {
    return Stream.generate(() -> line(random)).limit(count).toList();
  }

  private static String line(Random random) {
    var line = new StringBuilder();
    for (int n = random.nextInt(7); n > 0; n--) {
      line.append(random.nextInt(5) == 0 ? " " : PIECES[random.nextInt(PIECES.length)]);
    }
    return line.toString();
  }
}
