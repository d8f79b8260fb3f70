// A comment
package main

var glob = `src/*.go`
