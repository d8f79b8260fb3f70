<!-- A comment -->
<a name="jted"/>
