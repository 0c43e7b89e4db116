export interface User {
  name: string
  nick?: string
  tags?: string[]
}

export interface ToggleProps {
  isOn: boolean
  label: string
}
