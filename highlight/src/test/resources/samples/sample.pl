# A comment
my $name = <<END;
it's
END
