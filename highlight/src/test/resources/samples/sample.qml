// A comment
import QtQuick 2.0
Text { text: "hi" }
