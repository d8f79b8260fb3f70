# A comment
resource "file" "a" {
  count = 1
}
