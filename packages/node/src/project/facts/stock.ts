import { sha256 } from '../../io/files.ts'
import type { Project } from '../project.ts'

/** What starters say of themselves, which is not the user's brand. */
export const STOCK_TEXT =
  /create[- ](react|next)[- ]app|^a new flutter|^this (template|is a)|^a tauri app|^an electron app|^my electron app|everything you need|^(react|vite|tauri) \+|^(react app|vite app|document|home|index|untitled|astro( basics)?|sveltekit|my docs|my (new hugo )?site|my new hugo project|your awesome title|dinosaurs are cool)$|^(astro|jekyll) starter|^write an awesome|^https?:\/\/((www\.)?(github|gitlab|npmjs|twitter|x)\.com|electron-vite\.org|localhost|127\.|0\.0|[\w.-]*(example|your-?\w*|my-?(site|domain|app))(\.[\w.]+)?\.(com|org|net)\b)/i

/** A README that a starter wrote tells nothing, not even by its title. */
export const STOCK_README =
  /bootstrapped (with|using)|built using \[?Docusaurus|generated (with|using) \[?Angular|Welcome to (your Expo app|React Router)|This README would normally/i

/** The primary colours of Docusaurus, and of Flutter's and Bootstrap's defaults. */
export const STOCK_COLORS = ['#2e8555', '#25c2a0', '#0d6efd', '#007bff']

/** The start of the SHA-256 of each starter's own logos, icons and card. */
const IMAGES = {
  'cra-template': '6000b0e9b0b05b3f 3d10f7da6c603178 c386396ec70db360 9ea4f4da7050c0cc',
  'create-vue and @vue/cli-service': '277e0e97813ffd3a 03d6d6da2545d3b3 db74ab0b78338c1f',
  'create-docusaurus': 'c2ae4b0e5603791e 7fe55819f14792d9 7e3f3833e6742ffc',
  'create-next-app': 'c28fdd2a4f31e2dc 2b8ad2d33455a8f7',
  'create-vite': '61bc9a161de58248 ceeac38434be7a3b 5be21acd42eb7b89 4a748afd443918bb',
  'expo-template-*': 'bbd98a3f3c12d090 a4e030697a7571b3 119462bb78eb240a 7a667804bb80a6a4',
  '@react-native-community/template': '9ff27328b6916b7f',
  '@schematics/angular': 'f9102be80297c052',
  sv: 'd7d9227f0fe5bfb4',
  'flutter create':
    '7770183009e91411 b5792ca06f48a431 3c34e1f298d0c9ea 6232e5815af17e25 baccb205ae45f0b4 7ab2525f4b86b65d',
  'create-tauri-app': '273cd669e07c455a 1c6782dc65c8111c',
  '@capacitor/cli': '29e4777e319de3ee 87cb2f2ffe992652',
}
const HASHES = new Set(Object.values(IMAGES).flatMap((hashes) => hashes.split(' ')))

export const STOCK_NAME = /(^|\/)(vite|tauri|electron|next|vercel|nuxt|svelte|react)\.svg$/

export const isStockImage = (project: Project, path: string): boolean =>
  STOCK_NAME.test(path) || HASHES.has(sha256(project.bytes(path)).slice(0, 16))

/** Android Studio's robot stands on a grid in this green. */
export const isStockLauncher = (project: Project): boolean =>
  project.find(/ic_launcher_background\.xml$/).some((path) => /#(3DDC84|26A69A)/i.test(project.text(path)))
