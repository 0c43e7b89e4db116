<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import Field from './Field.vue'
import Toggle from './Toggle.vue'
import type { User } from './types'

const props = defineProps<{ user: User; nick?: string; flags: { a: boolean | null } }>()
const hovered = ref<string>(null)
const first = computed(() => [props.user].find((user) => user.nick))
const sizeOf = ({ nick }: { nick: string }) => nick.length + nick.trim().length
watch(
  () => props.nick,
  (nick: string) => nick && console.log(nick),
)
</script>

<template>
  <Toggle :is-on="flags.a" :label="null" />
  <Field v-model="user.nick" :nick />
  <p :title="first.name + sizeOf({ nick })" @mouseleave="hovered = null">é {{ hovered?.length }} {{ user.tags.length }}</p>
</template>
