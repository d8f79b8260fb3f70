<?php
// A comment
function greet($name) { return "hi"; }
