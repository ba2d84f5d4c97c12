<script setup lang="ts">
import { ThemeProvider, useStyles, useThemeStyles } from 'atomsheet/vue';
import { dark, globalStyles, themeSwitch } from '../../gallery/system';
import MyButton from './MyButton.vue';
import MyCard from './MyCard.vue';
import { pageSheet } from './page';
import ThemeToggle from './ThemeToggle.vue';

const cx = useStyles(pageSheet);
useThemeStyles(globalStyles);
</script>

<template>
  <ThemeProvider :theme="themeSwitch">
    <main :class="cx('page')">
      <MyCard title="Buttons" :size="{ initial: 'sm', md: 'md' }">
        <div :class="cx('row')">
          <ThemeToggle />
          <MyButton tone="danger" :size="{ initial: 'sm', md: 'lg' }">Responsive</MyButton>
          <MyButton :class="cx('pill')">Restyled</MyButton>
          <MyButton disabled>Disabled</MyButton>
        </div>
      </MyCard>
      <ThemeProvider :theme="dark">
        <MyCard title="Always dark" :class="cx('ink')" />
      </ThemeProvider>
    </main>
  </ThemeProvider>
</template>
