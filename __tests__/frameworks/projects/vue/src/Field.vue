<script setup lang="ts">
const { nick } = defineProps<{ nick: string }>()
const model = defineModel<string>({ required: true })
const emit = defineEmits<{ picked: [name: string] }>()
const clear = () => emit('picked', null)
</script>

<template>
  <input v-model="model" :size="nick.length" :title="nick.trim()" @blur="clear" />
</template>
