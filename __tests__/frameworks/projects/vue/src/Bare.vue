<template>
  <div>
    <a :href="null">Nowhere</a>
  </div>
</template>
