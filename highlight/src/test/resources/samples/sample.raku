# A comment
my $name = "jted";
