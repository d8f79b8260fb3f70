# A comment
$text = @"
it's
"@
