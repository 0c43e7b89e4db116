<script setup lang="ts">
import { computed, ref } from 'vue'
import JarDetails from '@/components/JarDetails.vue'
import { findJar, jars, type Jar } from '@/pantry'

const query = ref('')
const chosen = ref<Jar>(null)
const match = computed(() => findJar(query.value))
</script>

<template>
  <input v-model="query" placeholder="Find a jar" />
  <p v-if="match">{{ match.grams }} g left</p>
  <ul>
    <li v-for="jar in jars" :key="jar.name" @click="chosen = jar">{{ jar.name }}</li>
  </ul>
  <JarDetails :jar="chosen" @close="chosen = null" />
</template>
