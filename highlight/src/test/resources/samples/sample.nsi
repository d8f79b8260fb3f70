; A comment
Section "Main"
SectionEnd
