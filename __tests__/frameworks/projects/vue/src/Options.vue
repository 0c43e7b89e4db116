<script lang="ts">
import { defineComponent, ref, type PropType } from 'vue'
import type { User } from './types'

export default defineComponent({
  props: { user: { type: Object as PropType<User> } },
  setup() {
    const chosen = ref<User>(null)
    return { chosen }
  },
  data: () => ({ draft: null as string }),
  methods: {
    reset() {
      this.draft = null
    },
  },
})
</script>

<template>
  <p v-if="draft" @click="chosen = null">{{ user.name }} {{ chosen?.name }}</p>
</template>
