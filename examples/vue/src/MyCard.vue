<script setup lang="ts">
import { useStyles, variantProps } from 'atomsheet/vue';
import { cardSheet } from '../../gallery/sheets';

const props = defineProps({ ...variantProps(cardSheet), title: { type: String, required: true } });
const cx = useStyles(cardSheet);
</script>

<template>
  <section :class="cx(props, 'root', [$attrs.class])">
    <h2 :class="cx(props, 'title')">{{ title }}</h2>
    <slot />
  </section>
</template>
