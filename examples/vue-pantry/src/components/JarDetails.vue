<script setup lang="ts">
import type { Jar } from '@/pantry'

defineProps<{ jar: Jar }>()
defineEmits<{ close: [] }>()

const day = (date: Date) => date.toLocaleDateString()
</script>

<template>
  <aside v-if="jar">
    <h2>{{ jar.name }}</h2>
    <p v-show="jar.grams > 500">Opened on {{ day(jar.opened) }}</p>
    <button @click="$emit('close')">Close</button>
  </aside>
</template>
