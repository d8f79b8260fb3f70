// A comment
fn first<'a>(text: &'a str) -> char { 'a' }
