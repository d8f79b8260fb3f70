package dev.jted.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a figure counts, and how it is written. */
enum Unit {
  MILLISECONDS,
  MEGABYTES,
  /** 1 for yes and 0 for no. */
  YES_OR_NO;

  /** From the kibibytes that Linux reports, to millions of bytes. */
  static double megabytes(long kibibytes) {
    return kibibytes * 1024 / 1e6;
  }

  /** To three significant digits. */
  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  String format(double value) {
    return switch (this) {
      case MILLISECONDS -> value < 1000 ? number(value) + " ms" : number(value / 1000) + " s";
      case MEGABYTES -> value < 1000 ? number(value) + " MB" : number(value / 1000) + " GB";
      case YES_OR_NO -> value > 0 ? "yes" : "no";
    };
  }
}
