// A comment
class Main { static function main() { trace("hi"); } }
