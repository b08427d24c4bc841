import { join } from 'node:path'
import { readIfPresent, sha256 } from '../files.ts'
import type { Project } from './project.ts'

/** What starters say of themselves, which is not the user's brand. */
export const STOCK_TEXT =
  /create[- ](react|next)[- ]app|^a new flutter|^this (template|is a)|^a tauri app|^an electron app|^my electron app|everything you need|^react \+|starter|^(my (new hugo )?site|your awesome title|dinosaurs are cool)$|^write an awesome|^https?:\/\/((www\.)?(github|gitlab)\.com|electron-vite\.org|([\w-]+\.)?example\.(com|org))/i

/** A README that a starter wrote tells nothing, not even by its title. */
export const STOCK_README =
  /bootstrapped (with|using)|built using \[?Docusaurus|generated (with|using) \[?Angular|Welcome to (your Expo app|React Router)|This README would normally/i

/** The primary colours of Docusaurus. */
export const STOCK_COLORS = ['#2e8555', '#25c2a0']

/** The start of the SHA-256 of each starter's own logo. */
const LOGOS = {
  'cra-template': '6000b0e9b0b05b3f',
  'create-vue': '277e0e97813ffd3a',
  '@vue/cli-service': '03d6d6da2545d3b3',
  'create-docusaurus': 'c2ae4b0e5603791e',
  'expo-template-default': 'bbd98a3f3c12d090',
}

export const isStockLogo = (project: Project, path: string): boolean =>
  Object.values(LOGOS).includes(sha256(readIfPresent(join(project.root, path)) ?? '').slice(0, 16))
