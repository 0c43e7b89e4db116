<script setup lang="ts">
import { ref, type Ref } from 'vue'

const { nick } = defineProps<{ nick: string }>()
const model = defineModel<string>({ required: true })
const emit = defineEmits<{ picked: [name: string] }>()
const last: Ref<string> = ref(null)
const clear = () => {
  model.value = last.value = null
  emit('picked', null)
}
</script>

<template>
  <input v-model="model" :size="nick.length" :title="nick.trim()" @blur="clear" />
</template>
