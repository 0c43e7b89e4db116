export interface Jar {
  name: string
  grams: number
  opened?: Date
}

export const jars: Jar[] = [
  { name: 'Rice', grams: 900, opened: new Date('2024-03-01') },
  { name: 'Lentils', grams: 120 },
]

export function findJar(name: string): Jar {
  return jars.find((jar) => jar.name === name)
}
