<!-- A comment -->
<script>let name = "jted";</script>
{#if name}<p>{name}</p>{/if}
