package dev.jted.uitests;

/** A cell of the screen, counted from 0. */
record Place(int column, int row) {
  Place right(int cells) {
    return new Place(column + cells, row);
  }

  Place down(int rows) {
    return new Place(column, row + rows);
  }
}
