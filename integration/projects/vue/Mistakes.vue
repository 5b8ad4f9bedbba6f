<script setup lang="ts"></script>

<template>
  <!-- @vue-expect-error The step is a number. -->
  <step-counter :step-size="'five'" />
  <!-- @vue-expect-error The detail has a name and a reason. -->
  <lm-popup @enter="$event.detail.nothing" />
</template>
