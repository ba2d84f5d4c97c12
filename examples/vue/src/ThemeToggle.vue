<script setup lang="ts">
import { useTheme } from 'atomsheet/vue';
import { themeSwitch } from '../../gallery/system';
import MyButton from './MyButton.vue';

const theme = useTheme();
</script>

<template>
  <MyButton outline @click="themeSwitch.set(theme?.name === 'light' ? 'dark' : 'light')">
    Switch theme
  </MyButton>
</template>
