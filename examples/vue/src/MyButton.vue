<script setup lang="ts">
import { useStyles, variantProps } from 'atomsheet/vue';
import { buttonSheet } from '../../gallery/sheets';

const props = defineProps({ ...variantProps(buttonSheet, 'root') });
const cx = useStyles(buttonSheet);
</script>

<template>
  <button type="button" :class="cx(props, 'root', [$attrs.class])" :disabled="disabled === true">
    <slot />
  </button>
</template>
