<!-- A comment -->
<template><p :title="name">{{ name }}</p></template>
<script setup>const name = "jted";</script>
