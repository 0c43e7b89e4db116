<script setup lang="ts">
import type { ToggleProps } from './types'

defineProps<ToggleProps>()
</script>

<template>
  <b v-if="isOn">{{ label?.trim() }}</b>
</template>
